version: 1
about: Even then, not with categories, a site's own level, or no level.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.8
                security-classification: unmarked
                security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.8, security-classification: 6 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.8 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/lenient-receiver.yaml }
expect:
  verdict: rejected
  error: unrecognizedSecurityPolicy
  findings:
    - rfc7906.clearance.policy at signed-data/symmetric-key-package/key[0]/classification
    - rfc7906.clearance.policy at signed-data/symmetric-key-package/key[1]/classification
    - rfc7906.clearance.policy at signed-data/symmetric-key-package/key[2]/classification
