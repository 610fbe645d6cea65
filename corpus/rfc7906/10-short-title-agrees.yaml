version: 1
about: Only the short title is compared. These agree.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, tsec-nomenclature: USKAD1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEdition: 1 }
                registerID: { register: 2 }
                segmentID: { segmentNumber: 127 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
