version: 1
about: Two tags of one value each release less widely than one tag with both.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification:
            security-policy-identifier: 2.999.2.1
            security-classification: secret
            security-categories: [{ type: permissive, value: { tagName: 2.999.5.1, attributeList: [1, 2] } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
                security-categories:
                  - { type: permissive, value: { tagName: 2.999.5.1, attributeList: [1] } }
                  - { type: permissive, value: { tagName: 2.999.5.1, attributeList: [2] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.classification.release-dominated at signed-data/symmetric-key-package/key[0]/classification
