version: 1
about: The site's level 11 is above restricted.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.2, security-classification: restricted }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.2, security-classification: 11 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.site-level-dominated at signed-data/symmetric-key-package/key[0]/classification
