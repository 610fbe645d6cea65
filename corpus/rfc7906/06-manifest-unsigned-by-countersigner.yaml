version: 1
about: A countersigner's unsigned manifest is only misplaced.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        countersigners: [{ key: ../context/second-source.pem, unsignedAttrs: { manifest: [USKAD1] } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.manifest.placement at signed-data/signer[0]/countersigner[0]/manifest
