version: 1
about: PSKC attributes stand only in a symmetric key package.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          pskc-manufacturer: iana.Example
          pskc-serial-number: 987
          pskc-model: One
          pskc-issue-number: 1
          pskc-device-binding: token-7
          pskc-device-start-date: 2027-01-01T00:00:00Z
          pskc-device-expiry-date: 2098-01-01
          pskc-device-user-id: "UID=user,DC=example"
          pskc-module-id: M1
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
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  at: 2027-01-01T00:00:00Z
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-issue-number
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-id
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-counter
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-time
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-time-interval
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-time-drift
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-number-of-transactions
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-module-id
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-profile-id
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-reference
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-serial-number
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-model
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-algorithm
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-device-binding
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-issuer
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-usage
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-manufacturer
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-device-start-date
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-device-expiry-date
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-start-date
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-expiry-date
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-value-mac
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-friendly-name
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-device-user-id
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-key-user-id
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-pin-policy
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-algorithm-parameters
