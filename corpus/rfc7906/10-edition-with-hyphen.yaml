version: 1
about: An edition of six characters has one that is no letter or digit.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, editionID: { charEdition: AB-123 } } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.edition.six-characters at signed-data/symmetric-key-package/key[0]/tsec-nomenclature/editionID/char/charEdition
