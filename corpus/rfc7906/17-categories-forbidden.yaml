version: 1
about: A bit-map tag, a tag with no values, and informative tags of bits or of nothing.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories: [{ type: 2.16.840.1.101.2.1.8.3.0, value: !raw a1020500 }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [] } }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories:
                  - { type: informative, value: { tagName: 2.999.5.3, attributes: { bitSetAttributes: 80 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-categories:
                  - { type: informative, value: { tagName: 2.999.5.3, attributes: { securityAttributes: [] } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.security-category.kind at signed-data/symmetric-key-package/key[0]/classification/security-categories[0]
    - rfc7906.security-category.enumerated at signed-data/symmetric-key-package/key[1]/classification/security-categories[0]
    - rfc7906.security-category.informative at signed-data/symmetric-key-package/key[2]/classification/security-categories[0]
    - rfc7906.security-category.informative at signed-data/symmetric-key-package/key[3]/classification/security-categories[0]
