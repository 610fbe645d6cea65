version: 1
pack: rfc6032
content-types:
  encrypted-key-package: { oid: 2.16.840.1.101.2.1.2.78.2, type: EncryptedKeyPackage, mechanism: choice }

types:
  EncryptedKeyPackage:
    cite: RFC 6032 §2
    error: decodeFailure
    choice:
      encrypted: EncryptedData
      enveloped: { type: EnvelopedData, tag: 0 }
      authEnveloped: { type: AuthEnvelopedData, tag: 1 }

attributes:
  content-decryption-key-identifier:
    { oid: 2.16.840.1.101.2.1.5.66, type: OCTET STRING, cite: RFC 6032 §3, role: key-name }

rules:
  - id: rfc6032.holds-keys
    cite: RFC 6032 §2
    each: layer
    when: layer.type == 'encrypted-key-package' && layer.complete
    assert: layer.payloads.exists(payload, size(payload.keys) > 0)
    error: badEncryptContent
    message: An encrypted key package must hold a symmetric or an asymmetric key package.
