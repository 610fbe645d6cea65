version: 1
about: One segment stands twice, though in two members; in another edition it is another.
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
                    editionID: { numEdition: 2 }
                    segmentID: { segmentNumber: 1 }
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - symmetric-key-package:
            sKeys:
              - sKeyAttrs:
                  tsec-nomenclature:
                    shortTitle: USKAD1
                    editionID: { numEdition: 1 }
                    segmentID: { segmentNumber: 1 }
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc7906.segment.unique at signed-data/content-collection/member[1]/symmetric-key-package/key[0]/tsec-nomenclature
