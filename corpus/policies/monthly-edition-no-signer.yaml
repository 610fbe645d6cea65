version: 1
about: No signer at all.
package:
  signed-data:
    signers: []
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { key-algorithm: aes128-gcm, key-use: tek }
        sKeys:
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 1 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 2 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 3 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 4 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 5 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 6 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 7 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 8 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 9 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 10 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 11 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 12 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 13 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 14 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 15 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 16 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 17 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 18 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 19 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 20 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 21 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 22 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 23 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 24 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 25 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 26 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 27 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 28 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/monthly-edition.yaml
  template: monthly-edition
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.signed-data.no-signers at signed-data
    - rfc7906.origin at signed-data/symmetric-key-package
    - { rule: monthly-edition, says: shape.signers }
