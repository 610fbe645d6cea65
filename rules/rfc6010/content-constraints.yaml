version: 1
pack: rfc6010
description: A signer may do only what the content constraints along its path permit.
stage: trust

types:
  CMSContentConstraints: { sequence-of: ContentTypeConstraint, size: 1..MAX, cite: RFC 6010 §2 }

  ContentTypeConstraint:
    sequence:
      contentType: OBJECT IDENTIFIER
      canSource: { enumerated: { canSource: 0, cannotSource: 1 }, default: canSource }
      attrConstraints: { sequence-of: AttrConstraint, size: 1..MAX, optional: true }

  AttrConstraint:
    sequence:
      attrType: OBJECT IDENTIFIER
      attrValues:
        set-of: { open: attributes, by: attrType }
        size: 1..MAX

tables:
  identifiers:
    any-content-type: 1.2.840.113549.1.9.16.1.0
  x509-extensions:
    cmsContentConstraints: { oid: 1.3.6.1.5.5.7.1.18, type: CMSContentConstraints }

rules:
  - id: rfc6010.content-type
    cite: RFC 6010 §3.5
    each: authority
    assert: authority.permitted
    error: notAuthorized
    message: The content constraints of {authority.signer} do not permit {layer.oid}.

  - id: rfc6010.can-source
    cite: RFC 6010 §4.2.2
    each: authority
    when: authority.permitted && authority.innermost
    assert: authority.canSource
    error: notAuthorized
    message: "{authority.signer} may only relay {layer.oid}, but no signer inside it is the source."

  # RFC 7906 §29 has a code of its own for the province.
  - id: rfc6010.key-province
    cite: RFC 7906 §29, §30
    each: constraint
    when: constraint.attribute.name == 'key-province'
    assert: constraint.satisfied
    error: incorrectKeyProvince
    message: The key province is {constraint.found}, but the signer's constraints permit only {constraint.permitted}.

  - id: rfc6010.attribute-value
    cite: RFC 6010 §3.5, RFC 7906 §30
    each: constraint
    when: constraint.attribute.name != 'key-province'
    assert: constraint.satisfied
    error: constraintViolation
    message: >-
      {constraint.attribute.oid} is {constraint.found}, but the signer's constraints permit only
      {constraint.permitted}.

  - id: rfc6010.default
    cite: RFC 7906 §30
    each: default
    assert: size(default.values) == 1
    error: ambiguousDefaultValue
    message: >-
      This key has no {default.attribute}, and the signers' constraints offer {default.values}, so there is no one
      default.
