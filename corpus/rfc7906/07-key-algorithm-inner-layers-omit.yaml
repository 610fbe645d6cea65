version: 1
about: Outside a key package, an inner occurrence may leave out the optional fields too.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          content-hints: symmetric-key-package
          key-algorithm: { keyAlg: aes256-gcm, checkWordAlg: 2.999.10, crcAlg: 2.999.11 }
    content:
      content-with-attributes:
        attrs:
          key-algorithm: { keyAlg: aes256-gcm }
        content:
          auth-enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs:
              content-hints: symmetric-key-package
              key-algorithm: { keyAlg: aes256-gcm }
            content:
              authenticated-data:
                recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
                authAttrs:
                  content-hints: symmetric-key-package
                  key-algorithm: { keyAlg: aes256-gcm }
                content:
                  signed-data:
                    signers:
                      - key: ../context/source.pem
                        signedAttrs:
                          key-province: 2.999.1
                          key-algorithm: { keyAlg: aes256-gcm }
                    content:
                      symmetric-key-package:
                        sKeys:
                          - sKeyAttrs:
                              key-algorithm: { keyAlg: aes256-gcm, checkWordAlg: 2.999.10, crcAlg: 2.999.11 }
                            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
