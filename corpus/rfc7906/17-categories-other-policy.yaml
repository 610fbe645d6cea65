version: 1
about: Categories are not compared with those of another policy.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.2, security-classification: secret }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
                security-categories:
                  - { type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }
                  - { type: permissive, value: { tagName: 2.999.5.2, attributeList: [7] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.classification.one-policy at signed-data/symmetric-key-package/key[0]/classification
