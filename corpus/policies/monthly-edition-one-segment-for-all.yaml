version: 1
about: The package names one segment for its 28 keys, and no key has its own.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-package-type: 2.999.7.1
          key-purpose: a
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          key-algorithm: aes128-gcm
          key-use: tek
          tsec-nomenclature: { shortTitle: USKAD1, editionID: { numEdition: 1 }, segmentID: { segmentNumber: 1 } }
        sKeys:
          [&key { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 },
           *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key,
           *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key, *key]
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/monthly-edition.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - monthly-edition at signed-data/symmetric-key-package/key[0]
    - warning: rfc7906.segment.one-key at signed-data/symmetric-key-package/tsec-nomenclature
