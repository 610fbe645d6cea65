version: 1
about: In the receiver's hierarchy, 11 and confidential are above 12.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.2, security-classification: 12 }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.2, security-classification: 11 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.2.2, security-classification: confidential }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.site-level-dominated at signed-data/symmetric-key-package/key[0]/classification
    - rfc7906.classification.site-level-dominated at signed-data/symmetric-key-package/key[1]/classification
