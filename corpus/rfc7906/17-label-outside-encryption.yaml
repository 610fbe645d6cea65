version: 1
about: One key has no label inside the encryption.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          content-hints: symmetric-key-package
          classification:
            security-policy-identifier: 2.999.2.1
            security-classification: restricted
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
                    sKey: c0ffee00c0ffee01c0ffee02c0ffee03
                  - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc7906.classification.inside-encryption at signed-data/enveloped-data/signed-data/symmetric-key-package
