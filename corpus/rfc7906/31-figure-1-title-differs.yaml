version: 1
about: Figure 1 with another short title in its encrypted member.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          content-hints: symmetric-key-package
          classification: { security-policy-identifier: 2.999.2.1, security-classification: confidential }
          key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }]
          key-distribution-period: { doNotDistBefore: 2026-01-01, doNotDistAfter: 2098-01-01 }
          key-package-type: 2.999.7.8
    content:
      content-collection:
        - content-with-attributes:
            attrs:
              classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
              tsec-nomenclature: USKAD1
              key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }]
              key-distribution-period: { doNotDistBefore: 2026-01-01, doNotDistAfter: 2098-01-01 }
            content:
              signed-data:
                signers:
                  - key: ../context/source.pem
                    signedAttrs:
                      key-province: 2.999.1
                      classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
                      tsec-nomenclature: USKAD1
                      key-purpose: a
                      key-package-type: 2.999.7.9
                content:
                  symmetric-key-package:
                    sKeyPkgAttrs:
                      key-algorithm: aes128-gcm
                      classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
                    sKeys:
                      - sKeyAttrs:
                          tsec-nomenclature:
                            shortTitle: USKAD1
                            editionID: { numEdition: 1 }
                            segmentID: { segmentNumber: 1 }
                        sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - encrypted-key-package:
            encrypted:
              secret-file: ../context/cek.bin
              unprotectedAttrs: { content-decryption-key-identifier: "02" }
              content:
                signed-data:
                  signers:
                    - key: ../context/source.pem
                      signedAttrs:
                        key-province: 2.999.1
                        classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
                        tsec-nomenclature: USKAD2
                        key-purpose: a
                        key-package-type: 2.999.7.9
                  content:
                    symmetric-key-package:
                      sKeyPkgAttrs:
                        key-algorithm: aes128-gcm
                        classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
                      sKeys:
                        - sKeyAttrs:
                            tsec-nomenclature:
                              shortTitle: USKAD3
                              editionID: { numEdition: 1 }
                              segmentID: { segmentNumber: 1 }
                          sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.tsec-nomenclature.consistent at signed-data/content-collection/member[1]/encrypted-key-package/signed-data/symmetric-key-package/key[0]/tsec-nomenclature
