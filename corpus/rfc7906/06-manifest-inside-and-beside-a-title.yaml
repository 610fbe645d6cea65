version: 1
about: A stated manifest stands where it is.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      signed-data:
        signers:
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package, manifest: [USKAD1], tsec-nomenclature: USKAD1 }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.manifest.outermost at signed-data/signed-data/signer[0]/manifest
    - rfc7906.manifest.alone at signed-data/signed-data/signer[0]/manifest
    - warning: rfc7906.manifest.no-extras at signed-data/signed-data/signer[0]/manifest
