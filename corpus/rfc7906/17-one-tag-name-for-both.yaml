version: 1
about: Restrictive and permissive values should have different tag names.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories:
                  - { type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }
                  - { type: permissive, value: { tagName: 2.999.5.1, attributeList: [2] } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.security-category.tag-names at signed-data/symmetric-key-package/key[0]/classification
