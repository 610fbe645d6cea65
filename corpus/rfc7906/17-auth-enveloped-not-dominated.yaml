version: 1
about: AuthEnvelopedData's own label speaks of its plaintext.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      classification:
        security-policy-identifier: 2.999.2.1
        security-classification: restricted
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: restricted
                security-categories:
                  - { type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: restricted
                security-categories:
                  - { type: permissive, value: { tagName: 2.999.5.2, attributeList: [7] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.level-dominated at auth-enveloped-data/symmetric-key-package/key[0]/classification
    - rfc7906.classification.categories-dominated at auth-enveloped-data/symmetric-key-package/key[1]/classification
    - rfc7906.classification.release-dominated at auth-enveloped-data/symmetric-key-package/key[2]/classification
