version: 1
about: The outer label may have fewer permissive values, and further tags.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification:
            security-policy-identifier: 2.999.2.1
            security-classification: secret
            security-categories:
              - { type: permissive, value: { tagName: 2.999.5.2, attributeList: [7] } }
              - { type: permissive, value: { tagName: 2.999.5.1, attributeList: [1] } }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
                security-categories:
                  - { type: permissive, value: { tagName: 2.999.5.2, attributeList: [7, 8] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
                security-categories:
                  - { type: permissive, value: { tagName: 2.999.5.2, attributeList: [7, 9] } }
                  - { type: permissive, value: { tagName: 2.999.5.1, attributeList: [1, 2] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
