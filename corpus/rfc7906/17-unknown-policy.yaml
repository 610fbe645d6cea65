version: 1
about: The receiver does not know the policy.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.8, security-classification: unclassified }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unrecognizedSecurityPolicy
  findings:
    - rfc7906.clearance.policy at signed-data/symmetric-key-package/key[0]/classification
