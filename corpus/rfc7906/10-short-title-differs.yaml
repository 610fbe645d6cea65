version: 1
about: Only the short title is compared. Each of these keys differs.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, tsec-nomenclature: USKAD1 } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD2 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.tsec-nomenclature.consistent at signed-data/symmetric-key-package/key[0]/tsec-nomenclature
