version: 1
about: A key with its own key wrap must name its wrapping key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-wrap-algorithm: aes256-wrap }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.content-decryption-key-identifier.required at signed-data/symmetric-key-package/key[0]/key-wrap-algorithm
