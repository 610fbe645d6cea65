version: 1
about: The certificate has expired.
package:
  signed-data:
    signers: [{ key: ../context/expired.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5280.path.valid at signed-data/signer[0]
