version: 1
about: At its first and last second a period holds; one second outside, a warning.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              key-validity-period: { doNotUseBefore: 2027-01-01T00:00:00Z, doNotUseAfter: 2027-01-01T00:00:00Z }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              key-validity-period: { doNotUseBefore: 2027-01-01T00:00:01Z, doNotUseAfter: 999999999999999 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-validity-period: { doNotUseBefore: 1970-01-01, doNotUseAfter: 2026-12-31T23:59:59Z } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options:
  receiver: ../context/receiver.yaml
  at: 2027-01-01T00:00:00Z
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc7906.key-validity-period.begun at signed-data/symmetric-key-package/key[1]/key-validity-period
    - warning: rfc7906.key-validity-period.not-over at signed-data/symmetric-key-package/key[2]/key-validity-period
