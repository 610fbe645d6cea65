version: 1
about: The inner label is higher, up to the top of the basic hierarchy.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.2, security-classification: confidential }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.2.2, security-classification: secret }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.2.2, security-classification: top-secret }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.level-dominated at signed-data/symmetric-key-package/key[0]/classification
    - rfc7906.classification.level-dominated at signed-data/symmetric-key-package/key[1]/classification
