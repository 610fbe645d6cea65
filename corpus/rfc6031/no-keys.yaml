version: 1
about: There must be a key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content: { symmetric-key-package: { sKeys: [] } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.constraint at signed-data/symmetric-key-package/sKeys
