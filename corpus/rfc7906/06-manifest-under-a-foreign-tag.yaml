version: 1
about: The tag of the encryption that holds a manifest is its sender's own.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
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
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.manifest.outermost at auth-enveloped-data/signed-data/signer[0]/manifest
