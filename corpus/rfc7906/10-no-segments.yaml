version: 1
about: Keys without segments may share a name, on the keys or on their package.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - symmetric-key-package:
            sKeys:
              - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 } } }
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
              - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 } } }
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - symmetric-key-package:
            sKeyPkgAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 } } }
            sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }, { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 4
