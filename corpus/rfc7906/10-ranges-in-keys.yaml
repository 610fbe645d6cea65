version: 1
about: A key may not give ranges.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { numEditionRange: { firstNumEdition: 1, lastNumEdition: 2 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                editionID: { charEditionRange: { firstCharEdition: AAAAAA, lastCharEdition: AAAAAB } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                registerID: { registerRange: { firstRegister: 1, lastRegister: 2 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              tsec-nomenclature:
                shortTitle: USKAD1
                segmentID: { segmentRange: { firstSegment: 1, lastSegment: 2 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.tsec-nomenclature.no-ranges at signed-data/symmetric-key-package/key[0]/tsec-nomenclature
    - rfc7906.tsec-nomenclature.no-ranges at signed-data/symmetric-key-package/key[1]/tsec-nomenclature
    - rfc7906.tsec-nomenclature.no-ranges at signed-data/symmetric-key-package/key[2]/tsec-nomenclature
    - rfc7906.tsec-nomenclature.no-ranges at signed-data/symmetric-key-package/key[3]/tsec-nomenclature
