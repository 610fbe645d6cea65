version: 1
about: The receiver holds the key of the first two, whose algorithms are unknown and no key wrap.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { content-decryption-key-identifier: "02", key-wrap-algorithm: 2.999.9 }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
          - sKeyAttrs: { content-decryption-key-identifier: "02", key-wrap-algorithm: sha256 }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
          - sKeyAttrs: { content-decryption-key-identifier: "09", key-wrap-algorithm: 2.999.9 }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedKeyWrapAlgorithm
  findings:
    - rfc7906.key-wrap-algorithm.supported at signed-data/symmetric-key-package/key[0]
    - rfc7906.key-wrap-algorithm.supported at signed-data/symmetric-key-package/key[1]
