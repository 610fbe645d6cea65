version: 1
about: The keys of the receiver would fail on the last three members, but are not tried on them.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }] }
            content:
              enveloped-data:
                recipients: [../context/device-rsa.pem]
                content:
                  signed-data:
                    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                    content:
                      symmetric-key-package:
                        sKeys:
                          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }] }
            content:
              enveloped-data:
                recipients: [{ password-file: ../context/password.txt, rounds: 1000, break: key }]
                content:
                  signed-data:
                    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                    content:
                      symmetric-key-package:
                        sKeys:
                          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }] }
            content:
              authenticated-data:
                recipients: [{ id: "01", secret-file: ../context/kek.bin }]
                break: mac
                authAttrs: { content-hints: symmetric-key-package }
                content:
                  signed-data:
                    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                    content:
                      symmetric-key-package:
                        sKeys:
                          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }] }
            content:
              symmetric-key-package:
                sKeyPkgAttrs: { key-wrap-algorithm: aes256-wrap }
                sKeys:
                  - sKeyAttrs: { content-decryption-key-identifier: "02" }
                    sKey: 50d0bdf3077f5d3335c891a570c06dfc69984667f72d7300
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.key-package-receivers.listed at signed-data/content-collection/member[1]/content-with-attributes/key-package-receivers
    - warning: rfc7906.key-package-receivers.listed at signed-data/content-collection/member[2]/content-with-attributes/key-package-receivers
    - warning: rfc7906.key-package-receivers.listed at signed-data/content-collection/member[3]/content-with-attributes/key-package-receivers
