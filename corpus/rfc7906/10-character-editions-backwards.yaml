version: 1
about: A range of editions may be of one, but not end before it begins.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          content-hints: symmetric-key-package
    content:
      content-collection:
        - symmetric-key-package:
            sKeyPkgAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { charEditionRange: { firstCharEdition: AAAAAB, lastCharEdition: AAAAAB } }
            sKeys:
              - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
        - symmetric-key-package:
            sKeyPkgAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { charEditionRange: { firstCharEdition: AAAAAB, lastCharEdition: AAAAAA } }
            sKeys:
              - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc7906.edition.character-range-order at signed-data/content-collection/member[1]/symmetric-key-package/tsec-nomenclature/editionID
