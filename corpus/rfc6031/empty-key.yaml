version: 1
about: A key has a value, attributes, or both.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content: { symmetric-key-package: { sKeys: [{}] } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.key.not-empty at signed-data/symmetric-key-package/key[0]
