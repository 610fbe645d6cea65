version: 1
about: Attributes out of order are not passed over as an extension.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package: [!raw 3016020101300506032b65700402abcd81020001a0020500]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.malformed at signed-data/asymmetric-key-package/key[0]
    - warning: rfc5958.key.well-formed at signed-data/asymmetric-key-package/key[0]
