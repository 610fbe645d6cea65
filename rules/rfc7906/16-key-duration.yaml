version: 1
pack: rfc7906
attributes:
  key-duration: { oid: 2.16.840.1.101.2.1.13.7, type: KeyDuration, cite: RFC 7906 §16 }

types:
  KeyDuration:
    choice:
      hours: { type: INTEGER, range: 1..96, tag: 0 }
      days: { type: INTEGER, range: 1..732 }
      weeks: { type: INTEGER, range: 1..104, tag: 1 }
      months: { type: INTEGER, range: 1..72, tag: 2 }
      years: { type: INTEGER, range: 1..100, tag: 3 }

rules:
  - id: rfc7906.key-duration.placement
    cite: RFC 7906 §16
    attribute: key-duration
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  # One week and seven days are different values.
  - id: rfc7906.key-duration.consistent
    cite: RFC 7906 §16
    attribute: key-duration
    same-in-scope: always
