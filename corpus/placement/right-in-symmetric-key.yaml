version: 1
about: Attributes that may stand in the location symmetric-key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              key-algorithm: aes256-gcm
              tsec-nomenclature: USKAD1
              key-purpose: a
              key-use: kek
              key-distribution-period: { doNotDistAfter: 2098-01-01 }
              key-validity-period: { doNotUseBefore: 2026-01-01 }
              key-duration: { days: 30 }
              classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
              split-identifier: a
              key-wrap-algorithm: aes256-wrap
              content-decryption-key-identifier: "09"
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
