version: 1
about: The manifest lists every short title inside.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, manifest: [USKAD1, USKAD2] } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { tsec-nomenclature: USKAD2 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
