version: 1
about: Each content type once; any-content-type with no constraints.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            signature-usage:
              - any-content-type
              - { contentType: symmetric-key-package, canSource: cannotSource, attrConstraints: { key-use: kek } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
