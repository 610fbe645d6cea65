version: 1
about: Levels that the hierarchy does not place dominate nothing.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.2, security-classification: 20 }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.2, security-classification: 21 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.site-level-dominated at signed-data/symmetric-key-package/key[0]/classification
    - rfc7906.clearance.level at signed-data/signer[0]/classification
    - rfc7906.clearance.level at signed-data/symmetric-key-package/key[0]/classification
