version: 1
about: A length with needless bytes in a signed attribute.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-use: !long-length kek } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: derEncodingNotUsed
  findings:
    - encoding.der at signed-data/signer[0]/key-use
