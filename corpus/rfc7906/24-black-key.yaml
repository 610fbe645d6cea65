version: 1
about: The receiver holds the key that unwraps this one.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { key-wrap-algorithm: aes256-wrap }
        sKeys:
          - sKeyAttrs: { content-decryption-key-identifier: "02" }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
