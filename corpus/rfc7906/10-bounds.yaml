version: 1
about: One past each bound of edition, register and segment.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 308915777 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, registerID: { register: 2147483648 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, segmentID: { segmentNumber: 128 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, segmentID: { segmentNumber: 0 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.constraint at signed-data/symmetric-key-package/key[0]/tsec-nomenclature/editionID/num/numEdition
    - encoding.constraint at signed-data/symmetric-key-package/key[1]/tsec-nomenclature/registerID/register
    - encoding.constraint at signed-data/symmetric-key-package/key[2]/tsec-nomenclature/segmentID/segmentNumber
    - encoding.constraint at signed-data/symmetric-key-package/key[3]/tsec-nomenclature/segmentID/segmentNumber
