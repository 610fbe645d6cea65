version: 1
about: DER leaves out a value that is the default.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { version: !raw "020101", sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: derEncodingNotUsed
  findings:
    - encoding.der at signed-data/symmetric-key-package/version
