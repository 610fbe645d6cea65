version: 1
about: A site's level is not compared with one of another policy.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.2, security-classification: 11 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.classification.one-policy at signed-data/symmetric-key-package/key[0]/classification
