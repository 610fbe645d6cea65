version: 1
pack: rfc7906
attributes:
  transport-key: { oid: 2.16.840.1.101.2.1.13.15, type: TransOp, cite: RFC 7906 §13 }

types:
  TransOp:
    enumerated: { transport: 1, operational: 2 }

rules:
  - id: rfc7906.transport-key.placement
    cite: RFC 7906 §13
    attribute: transport-key
    allowed-in: [asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.transport-key.consistent
    cite: RFC 7906 §13
    attribute: transport-key
    same-in-scope: always
