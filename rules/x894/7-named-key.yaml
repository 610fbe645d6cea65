version: 1
pack: x894
stage: syntax

content-types:
  named-key-encrypted-data: { oid: 1.2.840.10060.1.2, type: NamedKeyEncryptedData, mechanism: encryption }

types:
  NamedKeyEncryptedData:
    cite: ITU-T X.894 §7.2.4
    error: badEncryptedData
    sequence:
      version: INTEGER
      keyName: { type: OCTET STRING, tag: 0, optional: true, role: key-name }
      encryptedContentInfo: EncryptedContentInfo
      unprotectedAttrs: { type: UnprotectedAttributes, tag: 1, optional: true, attributes: unprotected }

rules:
  # No clause sets this version: 0 is the one that Annex A names, and 1 is clause 7's for the other types.
  - id: x894.named-key.version
    cite: ITU-T X.894 §7.2.4, Annex A
    each: NamedKeyEncryptedData
    assert: value.version in [0, 1]
    error: badEncryptedData
    message: The version is {value.version}, but must be 0 or 1.

  - id: x894.named-key.one-name
    cite: ITU-T X.894 §7.2.4, RFC 6032 §3
    each: NamedKeyEncryptedData
    when: has(value.keyName) && 'content-decryption-key-identifier' in layer.attributes
    assert: value.keyName == layer.attributes['content-decryption-key-identifier']
    error: ambiguousDecrypt
    message: keyName and content-decryption-key-identifier name different keys.
