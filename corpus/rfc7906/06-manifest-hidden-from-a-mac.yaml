version: 1
about: A MAC that anyone could have made must not show that a ciphertext hides a manifest.
package:
  authenticated-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
    content:
      enveloped-data:
        recipients: [../context/device-ec.pem]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package, manifest: [USKAD1] }
            content:
              symmetric-key-package:
                sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
