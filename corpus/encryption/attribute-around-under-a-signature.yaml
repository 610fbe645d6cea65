version: 1
about: A signature covers an attribute around a ciphertext.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      content-with-attributes:
        attrs: { key-use: kek }
        content:
          enveloped-data:
            recipients: [../context/device-ec.pem]
            content:
              signed-data:
                signers:
                  - key: ../context/source.pem
                    signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
                content:
                  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
