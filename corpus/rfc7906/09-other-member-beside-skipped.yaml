version: 1
about: A member whose decryption is skipped is still left for the receiver.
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
                recipients: [../context/stranger.pem]
                content:
                  signed-data:
                    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                    content:
                      symmetric-key-package:
                        sKeys:
                          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, skip: decryption }
expect:
  verdict: accepted
  usable: 0
  findings:
    - warning: rfc7906.key-package-receivers.listed at signed-data/content-collection/member[1]/content-with-attributes/key-package-receivers
