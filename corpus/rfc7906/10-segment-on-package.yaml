version: 1
about: A segment on a package names one key, or its two halves, but not two keys.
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
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 1 }
            sKeys:
              - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
        - symmetric-key-package:
            sKeyPkgAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 2 }
            sKeys:
              - sKeyAttrs:
                  split-identifier: a
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
              - sKeyAttrs:
                  split-identifier: b
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - symmetric-key-package:
            sKeyPkgAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                segmentID: { segmentNumber: 3 }
            sKeys:
              - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
              - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 5
  findings:
    - warning: rfc7906.segment.one-key at signed-data/content-collection/member[2]/symmetric-key-package/tsec-nomenclature
