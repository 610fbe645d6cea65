version: 1
about: The size is that of the red key, 16 bytes. That of a key which stays wrapped is not known.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { key-wrap-algorithm: aes256-wrap }
        sKeys:
          - sKeyAttrs: { content-decryption-key-identifier: "02", key-algorithm: aes128-gcm }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
          - sKeyAttrs: { content-decryption-key-identifier: "02", key-algorithm: aes192-gcm }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
          - sKeyAttrs: { content-decryption-key-identifier: "09", key-algorithm: aes256-gcm }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[1]
