version: 1
about: 32 characters are allowed, and 33 are not.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { tsec-nomenclature: AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { tsec-nomenclature: AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.short-title.length at signed-data/symmetric-key-package/key[1]/tsec-nomenclature/shortTitle
