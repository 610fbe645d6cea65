version: 1
about: Basic levels are compared even where the receiver is skipped.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.2.1, security-classification: top-secret }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, skip: receiver }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.level-dominated at signed-data/symmetric-key-package/key[0]/classification
