version: 1
about: Other than letters and digits, or an edition of other than six.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { tsec-nomenclature: USKAD 1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { charEdition: AB } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { charEdition: ABCDE1 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc7906.short-title.alphanumeric at signed-data/symmetric-key-package/key[0]/tsec-nomenclature/shortTitle
    - warning: rfc7906.edition.six-characters at signed-data/symmetric-key-package/key[1]/tsec-nomenclature/editionID/char/charEdition
