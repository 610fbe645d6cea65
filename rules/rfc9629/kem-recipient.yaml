version: 1
pack: rfc9629
stage: syntax

tables:
  other-recipients:
    kem: { oid: 1.2.840.113549.1.9.16.13.3, type: KEMRecipientInfo }

types:
  KEMRecipientInfo:
    cite: RFC 9629 §3
    sequence:
      version: INTEGER
      rid: SignerIdentifier
      kem: AlgorithmIdentifier
      kemct: OCTET STRING
      kdf: AlgorithmIdentifier
      kekLength: { type: INTEGER, range: 1..65535 }
      ukm: { type: OCTET STRING, tag: 0, explicit: true, optional: true }
      wrap: AlgorithmIdentifier
      encryptedKey: OCTET STRING

rules:
  - id: rfc9629.version
    cite: RFC 9629 §3
    each: KEMRecipientInfo
    assert: value.version == 0
    error: by-place
    message: The version is {value.version}, but must be 0.
