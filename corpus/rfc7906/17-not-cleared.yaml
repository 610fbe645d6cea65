version: 1
about: A level above the clearance, one outside the hierarchy, and values that are not held under their tag.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.2.1, security-classification: top-secret }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.1, security-classification: 11 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1, 3] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [7] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories: [{ type: permissive, value: { tagName: 2.999.5.2, attributeList: [1, 8] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc7906.clearance.level at signed-data/symmetric-key-package/key[0]/classification
    - rfc7906.clearance.level at signed-data/symmetric-key-package/key[1]/classification
    - rfc7906.clearance.restrictive at signed-data/symmetric-key-package/key[2]/classification
    - rfc7906.clearance.restrictive at signed-data/symmetric-key-package/key[3]/classification
    - rfc7906.clearance.permissive at signed-data/symmetric-key-package/key[4]/classification
