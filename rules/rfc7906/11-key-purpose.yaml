version: 1
pack: rfc7906
attributes:
  key-purpose: { oid: 2.16.840.1.101.2.1.13.13, type: KeyPurpose, cite: RFC 7906 §11 }

types:
  KeyPurpose:
    extensible: true
    enumerated: { n-a: 0, a: 65, b: 66, l: 76, m: 77, r: 82, s: 83, t: 84, v: 86, x: 88, z: 90 }

rules:
  - id: rfc7906.key-purpose.placement
    cite: RFC 7906 §11
    attribute: key-purpose
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-purpose.consistent
    cite: RFC 7906 §11
    attribute: key-purpose
    same-in-scope: always
