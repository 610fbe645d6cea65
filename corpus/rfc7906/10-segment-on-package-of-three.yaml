version: 1
about: Three halves are more than one key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 }, segmentID: { segmentNumber: 1 } }
        sKeys:
          - { sKeyAttrs: { split-identifier: a }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { split-identifier: b }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { split-identifier: a }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc7906.segment.one-key at signed-data/symmetric-key-package/tsec-nomenclature
