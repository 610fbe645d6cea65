version: 1
about: An edition, a register and a segment each stand outside a key package.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - authenticated-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs:
              key-province: 2.999.1
              tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 } }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - auth-enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs: { key-province: 2.999.1, tsec-nomenclature: { shortTitle: USKAD1, registerID: { register: 1 } } }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - content-with-attributes:
            attrs: { tsec-nomenclature: { shortTitle: USKAD1, segmentID: { segmentNumber: 1 } } }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthAttrs
  findings:
    - rfc7906.tsec-nomenclature.title-only at signed-data/content-collection/member[0]/authenticated-data/tsec-nomenclature
    - rfc7906.tsec-nomenclature.title-only at signed-data/content-collection/member[1]/auth-enveloped-data/tsec-nomenclature
    - rfc7906.tsec-nomenclature.title-only at signed-data/content-collection/member[2]/content-with-attributes/tsec-nomenclature
