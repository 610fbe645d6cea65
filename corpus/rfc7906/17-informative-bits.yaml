version: 1
about: An informative tag is a bit string.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: secret
                security-categories:
                  - { type: informative, value: { tagName: 2.999.5.3, attributes: { bitSetAttributes: 80 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rule: rfc7906.security-category.informative
      at: signed-data/symmetric-key-package/key[0]/classification/security-categories[0]
      says: not a bit string
