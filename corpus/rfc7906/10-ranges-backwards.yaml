version: 1
about: Ranges that end before they begin.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          tsec-nomenclature:
            shortTitle: USKAD1
            editionID: { numEditionRange: { firstNumEdition: 2, lastNumEdition: 1 } }
            registerID: { registerRange: { firstRegister: 2, lastRegister: 1 } }
            segmentID: { segmentRange: { firstSegment: 2, lastSegment: 1 } }
        sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.edition.range-order at signed-data/symmetric-key-package/tsec-nomenclature/editionID/num/numEditionRange
    - warning: rfc7906.register.range-order at signed-data/symmetric-key-package/tsec-nomenclature/registerID/registerRange
    - warning: rfc7906.segment.range-order at signed-data/symmetric-key-package/tsec-nomenclature/segmentID/segmentRange
