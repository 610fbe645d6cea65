version: 1
about: The named key does not unwrap this one.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-wrap-algorithm: aes256-wrap, content-decryption-key-identifier: "01" }
            sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc7906.key-wrap-algorithm.unwraps at signed-data/symmetric-key-package/key[0]
