version: 1
about: The two halves of a key are one segment, but a half may not stand twice.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 1 }
              split-identifier: a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 1 }
              split-identifier: b
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 2 }
              split-identifier: a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 2 }
              split-identifier: a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 1 }
              split-identifier: a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 5
  findings:
    - warning: rfc7906.segment.unique at signed-data/symmetric-key-package/key[3]/tsec-nomenclature
    - warning: rfc7906.segment.unique at signed-data/symmetric-key-package/key[4]/tsec-nomenclature
