version: 1
pack: rfc7906
attributes:
  key-algorithm: { oid: 2.16.840.1.101.2.1.13.1, type: KeyAlgorithm, cite: RFC 7906 §7 }

types:
  KeyAlgorithm:
    sequence:
      keyAlg: OBJECT IDENTIFIER
      checkWordAlg: { type: OBJECT IDENTIFIER, tag: 1, optional: true }
      crcAlg: { type: OBJECT IDENTIFIER, tag: 2, optional: true }

rules:
  - id: rfc7906.key-algorithm.placement
    cite: RFC 7906 §7
    attribute: key-algorithm
    allowed-in: [symmetric-key, symmetric-package, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-algorithm.consistent
    cite: RFC 7906 §7
    attribute: key-algorithm
    same-in-scope:
      keyAlg: always
      checkWordAlg: { may-omit-in: [signed, authenticated, auth-enveloped, content] }
      crcAlg: { may-omit-in: [signed, authenticated, auth-enveloped, content] }
