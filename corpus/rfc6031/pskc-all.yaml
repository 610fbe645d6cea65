version: 1
about: Every PSKC attribute.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          pskc-manufacturer: iana.Example
          pskc-serial-number: 987
          pskc-model: One
          pskc-issue-number: 1
          pskc-device-binding: token-7
          pskc-device-start-date: 2027-01-01T00:00:00Z
          pskc-device-expiry-date: 2098-01-01
          pskc-device-user-id: "UID=user,DC=example"
          pskc-module-id: M1
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-issuer: Example
              pskc-key-profile-id: P1
              pskc-key-reference: R1
              pskc-friendly-name: { friendlyName: Schlüssel, friendlyNameLangTag: de-CH }
              pskc-algorithm-parameters:
                together:
                  suite: SHA256
                  challengeFormat: { encoding: DECIMAL, checkDigit: true, min: 8, max: 8 }
                  responseFormat: { encoding: DECIMAL, length: 6, checkDigit: true }
              pskc-counter: 0
              pskc-time: 0
              pskc-time-interval: 30
              pskc-time-drift: -2
              pskc-value-mac: { macAlgorithm: HMAC, mac: AAECAw== }
              pskc-key-user-id: "UID=user,DC=example"
              pskc-key-start-date: 2026-01-01
              pskc-key-expiry-date: 2098-01-01
              pskc-number-of-transactions: 5
              pskc-key-usage: [OTP, CR]
              pskc-pin-policy: { pinUsageMode: Local, minLength: 4, maxLength: 4, pinEncoding: DECIMAL }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options:
  receiver: ../context/receiver.yaml
  at: 2027-01-01T00:00:00Z
expect:
  verdict: accepted
  usable: 1
