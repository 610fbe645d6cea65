version: 1
pack: rfc6031
description: The PSKC attributes. Their rules are in 3-pskc-rules.yaml.

attributes:
  pskc-manufacturer: { oid: 1.2.840.113549.1.9.16.12.1, type: UTF8String, cite: RFC 6031 §3.1.1.1 }
  pskc-serial-number: { oid: 1.2.840.113549.1.9.16.12.2, type: UTF8String, cite: RFC 6031 §3.1.1.2 }
  pskc-model: { oid: 1.2.840.113549.1.9.16.12.3, type: UTF8String, cite: RFC 6031 §3.1.1.3 }
  pskc-issue-number: { oid: 1.2.840.113549.1.9.16.12.4, type: UTF8String, cite: RFC 6031 §3.1.1.4 }
  pskc-device-binding: { oid: 1.2.840.113549.1.9.16.12.5, type: UTF8String, cite: RFC 6031 §3.1.1.5 }
  pskc-device-start-date: { oid: 1.2.840.113549.1.9.16.12.6, type: GeneralizedTime, cite: RFC 6031 §3.1.1.6 }
  pskc-device-expiry-date: { oid: 1.2.840.113549.1.9.16.12.7, type: GeneralizedTime, cite: RFC 6031 §3.1.1.7 }
  pskc-device-user-id: { oid: 1.2.840.113549.1.9.16.12.26, type: UTF8String, cite: RFC 6031 §3.1.1.8 }
  pskc-module-id: { oid: 1.2.840.113549.1.9.16.12.8, type: UTF8String, cite: RFC 6031 §3.1.2.1 }
  pskc-key-id: { oid: 1.2.840.113549.1.9.16.12.9, type: UTF8String, cite: RFC 6031 §3.2.1 }
  pskc-algorithm: { oid: 1.2.840.113549.1.9.16.12.10, type: UTF8String, cite: RFC 6031 §3.2.2 }
  pskc-issuer: { oid: 1.2.840.113549.1.9.16.12.11, type: UTF8String, cite: RFC 6031 §3.2.3 }
  pskc-key-profile-id: { oid: 1.2.840.113549.1.9.16.12.12, type: UTF8String, cite: RFC 6031 §3.2.4 }
  pskc-key-reference: { oid: 1.2.840.113549.1.9.16.12.13, type: UTF8String, cite: RFC 6031 §3.2.5 }
  pskc-friendly-name: { oid: 1.2.840.113549.1.9.16.12.14, type: FriendlyName, cite: RFC 6031 §3.2.6 }
  # As a CHOICE, one value holds only one of the three parameters, so a key may need several values.
  pskc-algorithm-parameters:
    { oid: 1.2.840.113549.1.9.16.12.15, type: PSKCAlgorithmParameters, cite: RFC 6031 §3.2.7, multi-valued: true }
  pskc-counter: { oid: 1.2.840.113549.1.9.16.12.16, type: Count, cite: RFC 6031 §3.2.8 }
  # A BinaryTime by its syntax, but it may count intervals.
  pskc-time: { oid: 1.2.840.113549.1.9.16.12.17, type: Count, cite: RFC 6031 §3.2.9 }
  pskc-time-interval: { oid: 1.2.840.113549.1.9.16.12.18, type: Count, cite: RFC 6031 §3.2.10 }
  # The module says 0..MAX, but the prose allows a drift in either direction.
  pskc-time-drift: { oid: 1.2.840.113549.1.9.16.12.19, type: INTEGER, cite: RFC 6031 §3.2.11 }
  pskc-value-mac: { oid: 1.2.840.113549.1.9.16.12.20, type: ValueMac, cite: RFC 6031 §3.2.12 }
  pskc-key-user-id: { oid: 1.2.840.113549.1.9.16.12.27, type: UTF8String, cite: RFC 6031 §3.2.13 }
  pskc-key-start-date: { oid: 1.2.840.113549.1.9.16.12.21, type: GeneralizedTime, cite: RFC 6031 §3.3.1 }
  pskc-key-expiry-date: { oid: 1.2.840.113549.1.9.16.12.22, type: GeneralizedTime, cite: RFC 6031 §3.3.2 }
  pskc-number-of-transactions: { oid: 1.2.840.113549.1.9.16.12.23, type: Count, cite: RFC 6031 §3.3.3 }
  pskc-key-usage: { oid: 1.2.840.113549.1.9.16.12.24, type: { sequence-of: PSKCKeyUsage }, cite: RFC 6031 §3.3.4 }
  pskc-pin-policy: { oid: 1.2.840.113549.1.9.16.12.25, type: PINPolicy, cite: RFC 6031 §3.3.5 }

types:
  Count: { type: INTEGER, range: 0..MAX }

  FriendlyName:
    sequence:
      friendlyName: UTF8String
      friendlyNameLangTag: { type: UTF8String, optional: true }

  # The first three alternatives are the RFC's CHOICE; "together" is the SEQUENCE of erratum 2760.
  PSKCAlgorithmParameters:
    extensible: true
    choice:
      suite: UTF8String
      challengeFormat: { type: ChallengeFormat, tag: 0 }
      responseFormat: { type: ResponseFormat, tag: 1 }
      together:
        extensible: true
        sequence:
          suite: { type: UTF8String, optional: true }
          challengeFormat: { type: ChallengeFormat, tag: 0, optional: true }
          responseFormat: { type: ResponseFormat, tag: 1, optional: true }

  ChallengeFormat:
    extensible: true
    sequence:
      encoding: Encoding
      checkDigit: { type: BOOLEAN, default: false }
      min: Count
      max: Count

  ResponseFormat:
    extensible: true
    sequence:
      encoding: Encoding
      length: Count
      checkDigit: { type: BOOLEAN, default: false }

  Encoding: { type: UTF8String, values: [DECIMAL, HEXADECIMAL, ALPHANUMERIC, BASE64, BINARY] }

  ValueMac:
    sequence: { macAlgorithm: UTF8String, mac: UTF8String }

  PSKCKeyUsage:
    type: UTF8String
    values: [OTP, CR, Encrypt, Integrity, Verify, Unlock, Decrypt, KeyWrap, Unwrap, Derive, Generate]

  PINPolicy:
    sequence:
      pinKeyId: { type: UTF8String, tag: 0, optional: true }
      pinUsageMode: { type: UTF8String, tag: 1, values: [Local, Prepend, Append, Algorithmic] }
      maxFailedAttempts: { type: Count, tag: 2, optional: true }
      minLength: { type: Count, tag: 3, optional: true }
      maxLength: { type: Count, tag: 4, optional: true }
      pinEncoding: { type: Encoding, tag: 5, optional: true }
