version: 1
about: A package may give ranges.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          tsec-nomenclature:
            shortTitle: USKAD1
            editionID: { numEditionRange: { firstNumEdition: 1, lastNumEdition: 1 } }
            registerID: { registerRange: { firstRegister: 2, lastRegister: 2 } }
            segmentID: { segmentRange: { firstSegment: 3, lastSegment: 3 } }
        sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
