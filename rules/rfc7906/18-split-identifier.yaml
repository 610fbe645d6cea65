version: 1
pack: rfc7906
attributes:
  split-identifier: { oid: 2.16.840.1.101.2.1.13.11, type: SplitID, cite: RFC 7906 §18 }

types:
  SplitID:
    sequence:
      half: { enumerated: { a: 0, b: 1 } }
      combineAlg: { type: AlgorithmIdentifier, optional: true }

rules:
  - id: rfc7906.split-identifier.placement
    cite: RFC 7906 §18
    attribute: split-identifier
    allowed-in: [symmetric-key, asymmetric-key]
