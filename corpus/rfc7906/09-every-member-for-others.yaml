version: 1
about: Nothing is decrypted, and no member is left.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }] }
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
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc7906.key-package-receivers.listed at signed-data/content-collection/member[0]/content-with-attributes/key-package-receivers
