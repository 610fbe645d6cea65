version: 1
about: Even then, only up to its level.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.8, security-classification: confidential }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.8, security-classification: top-secret }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/lenient-receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc7906.clearance.other-policy-level at signed-data/symmetric-key-package/key[0]/classification
    - rfc7906.clearance.other-policy-level at signed-data/symmetric-key-package/key[1]/classification
