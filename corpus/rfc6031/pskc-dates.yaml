version: 1
about: Start dates that have not come, and expiry dates that have.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-device-start-date: 2027-01-01T00:00:01Z
              pskc-key-start-date: 2028-01-01
              pskc-device-expiry-date: 2027-01-01T00:00:00Z
              pskc-key-expiry-date: 2026-06-01
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options:
  receiver: ../context/receiver.yaml
  at: 2027-01-01T00:00:00Z
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc6031.pskc.started at signed-data/symmetric-key-package/key[0]/pskc-device-start-date
    - warning: rfc6031.pskc.started at signed-data/symmetric-key-package/key[0]/pskc-key-start-date
    - warning: rfc6031.pskc.not-expired at signed-data/symmetric-key-package/key[0]/pskc-device-expiry-date
    - warning: rfc6031.pskc.not-expired at signed-data/symmetric-key-package/key[0]/pskc-key-expiry-date
