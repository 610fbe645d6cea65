version: 1
pack: rfc5652
stage: syntax

content-types:
  encrypted-data: { oid: 1.2.840.113549.1.7.6, type: EncryptedData, mechanism: encryption }

types:
  EncryptedData:
    cite: RFC 5652 §8
    error: badEncryptedData
    sequence:
      version: INTEGER
      encryptedContentInfo: EncryptedContentInfo
      unprotectedAttrs: { type: UnprotectedAttributes, tag: 1, optional: true, attributes: unprotected }

rules:
  - id: rfc5652.encrypted-data.version
    cite: RFC 5652 §8
    each: EncryptedData
    assert: "value.version == (has(value.unprotectedAttrs) ? 2 : 0)"
    error: badEncryptedData
    message: The version is {value.version}. It must be 2 with unprotected attributes, and 0 without.
