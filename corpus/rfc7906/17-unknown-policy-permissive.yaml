version: 1
about: The tags of an unknown policy are not looked up.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.8
                security-classification: secret
                security-categories: [{ type: permissive, value: { tagName: 2.999.5.1, attributeList: [1] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unrecognizedSecurityPolicy
  findings:
    - rfc7906.clearance.policy at signed-data/symmetric-key-package/key[0]/classification
