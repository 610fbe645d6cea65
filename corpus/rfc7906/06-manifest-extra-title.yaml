version: 1
about: A listed title appears nowhere.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, manifest: [USKAD1, USKAD2] } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.manifest.no-extras at signed-data/signer[0]/manifest
