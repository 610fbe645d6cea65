version: 1
about: The inner label has a restrictive value that the outer lacks.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification:
            security-policy-identifier: 2.999.2.1
            security-classification: secret
            security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
                security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1, 2] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.categories-dominated at signed-data/symmetric-key-package/key[0]/classification
