version: 1
about: Encryption around the manifest is no other authenticating layer.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, manifest: [USKAD1] } }]
        content:
          symmetric-key-package:
            sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
