version: 1
about: The package names an unknown key wrap for all its keys.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { content-decryption-key-identifier: "02", key-wrap-algorithm: 2.999.9 }
        sKeys: [{ sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedKeyWrapAlgorithm
  findings:
    - rfc7906.key-wrap-algorithm.supported at signed-data/symmetric-key-package/key[0]
