version: 1
about: Dominance stops at encryption.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
    content:
      encrypted-key-package:
        enveloped:
          recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
          content:
            signed-data:
              signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
              content:
                symmetric-key-package:
                  sKeys:
                    - sKeyAttrs:
                        classification:
                          security-policy-identifier: 2.999.2.1
                          security-classification: secret
                          security-categories:
                            - { type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }
                      sKey: c0ffee00c0ffee01c0ffee02c0ffee03
                    - sKeyAttrs:
                        classification: { security-policy-identifier: 2.999.2.2, security-classification: 11 }
                      sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc7906.classification.one-policy at signed-data/encrypted-key-package/signed-data/symmetric-key-package/key[1]/classification
