version: 1
about: The package names a key that decrypts its keys, and nothing says how.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { content-decryption-key-identifier: "02" }
        sKeys: [{ sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.content-decryption-key-identifier.has-algorithm at signed-data/symmetric-key-package/key[0]
