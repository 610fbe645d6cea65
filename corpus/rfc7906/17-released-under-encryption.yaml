version: 1
about: Encrypted content may be released less widely than the label outside says.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          content-hints: symmetric-key-package
          classification:
            security-policy-identifier: 2.999.2.1
            security-classification: secret
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs:
                  key-province: 2.999.1
            content:
              symmetric-key-package:
                sKeys:
                  - sKeyAttrs:
                      classification:
                        security-policy-identifier: 2.999.2.1
                        security-classification: secret
                        security-categories:
                          - { type: permissive, value: { tagName: 2.999.5.2, attributeList: [7] } }
                    sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
