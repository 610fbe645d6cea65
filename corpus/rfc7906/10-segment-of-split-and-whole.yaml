version: 1
about: A half and a whole key share a segment, in either order.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 }, segmentID: { segmentNumber: 1 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 }, segmentID: { segmentNumber: 1 } }
              split-identifier: a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 }, segmentID: { segmentNumber: 2 } }
              split-identifier: a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 }, segmentID: { segmentNumber: 2 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 4
  findings:
    - rule: rfc7906.segment.unique
      severity: warning
      at: signed-data/symmetric-key-package/key[1]/tsec-nomenclature
      says: Another key is segment
    - rule: rfc7906.segment.unique
      severity: warning
      at: signed-data/symmetric-key-package/key[3]/tsec-nomenclature
      says: Another key is segment
