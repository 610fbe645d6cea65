version: 1
about: A countersigner's manifest in an inner layer is reported once.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package } }]
    content:
      signed-data:
        signers:
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            countersigners: [{ key: ../context/second-source.pem, signedAttrs: { manifest: [USKAD1] } }]
        content:
          symmetric-key-package:
            sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.manifest.not-countersigned at signed-data/signed-data/signer[0]/countersigner[0]/manifest
