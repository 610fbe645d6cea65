version: 1
pack: rfc6031
stage: syntax

content-types:
  symmetric-key-package: { oid: 1.2.840.113549.1.9.16.1.25, type: SymmetricKeyPackage }

types:
  SymmetricKeyPackage:
    cite: RFC 6031 §2
    error: badKeyPackage
    der: true
    extensible: true
    sequence:
      version: { type: INTEGER, default: 1 }
      sKeyPkgAttrs: { sequence-of: Attribute, size: 1..MAX, tag: 0, optional: true, attributes: symmetric-package }
      sKeys:
        sequence-of: { type: OneSymmetricKey, role: key }
        size: 1..MAX

  OneSymmetricKey:
    sequence:
      sKeyAttrs: { sequence-of: Attribute, size: 1..MAX, optional: true, attributes: symmetric-key }
      sKey: { type: OCTET STRING, optional: true, role: material, secret: true }

rules:
  - id: rfc6031.version
    cite: RFC 6031 §2
    each: SymmetricKeyPackage
    assert: value.version == 1
    error: badKeyPackage
    message: The version is {value.version}, but must be 1.

  - id: rfc6031.key.not-empty
    cite: RFC 6031 §2
    each: OneSymmetricKey
    assert: has(value.sKey) || has(value.sKeyAttrs)
    error: badKeyPackage
    message: This key has neither a value nor attributes.

  - id: rfc6031.key.has-bytes
    cite: RFC 6031 §4
    each: key
    when: has(key.material)
    assert: size(key.material) > 0
    severity: warning
    error: badKeyPackage
    message: This key has no bytes.

  - id: rfc6031.attribute.one-place
    cite: RFC 6031 §2
    each: attribute
    when: location == 'symmetric-key' && has(attribute.outer)
    assert: attribute.outer.location != 'symmetric-package'
    related: attribute.outer
    error: badAttributes
    message: "{attribute.oid} stands on this key and on its package. It may stand in only one of the two."
