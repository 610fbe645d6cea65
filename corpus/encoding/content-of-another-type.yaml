version: 1
about: The content is not what its type announces.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content: { symmetric-key-package: !raw "020101" }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.malformed at signed-data/symmetric-key-package
