version: 1
about: A package of one key may give it a segment.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          tsec-nomenclature:
            shortTitle: USKAD1
            editionID: { numEdition: 1 }
            segmentID: { segmentNumber: 1 }
        sKeys:
          - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
