version: 1
about: Outside a key package there is only the short title.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc7906.tsec-nomenclature.title-only at signed-data/signer[0]/tsec-nomenclature
