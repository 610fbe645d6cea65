version: 1
about: A short title is not in the manifest.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, manifest: [USKAD1] } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { tsec-nomenclature: USKAD2 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.manifest.complete at signed-data/symmetric-key-package/key[1]/tsec-nomenclature
