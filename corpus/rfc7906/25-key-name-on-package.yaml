version: 1
about: A key has its own wrap algorithm, but only its package names the key for it.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { content-decryption-key-identifier: "02" }
        sKeys:
          - { sKeyAttrs: { key-wrap-algorithm: aes256-wrap }, sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.content-decryption-key-identifier.required at signed-data/symmetric-key-package/key[0]/key-wrap-algorithm
