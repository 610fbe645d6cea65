version: 1
about: Inner manifests under a MAC and a tag list a title too many.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package } }]
    content:
      content-collection:
        - authenticated-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs: { key-province: 2.999.1, manifest: [USKAD1, USKAD2] }
            content:
              symmetric-key-package:
                sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
        - auth-enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs: { key-province: 2.999.1, manifest: [USKAD1, USKAD2] }
            content:
              symmetric-key-package:
                sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.manifest.outermost at signed-data/content-collection/member[0]/authenticated-data/manifest
    - rfc7906.manifest.outermost at signed-data/content-collection/member[1]/auth-enveloped-data/manifest
    - warning: rfc7906.manifest.no-extras at signed-data/content-collection/member[0]/authenticated-data/manifest
    - warning: rfc7906.manifest.no-extras at signed-data/content-collection/member[1]/auth-enveloped-data/manifest
