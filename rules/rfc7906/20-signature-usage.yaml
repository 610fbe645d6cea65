version: 1
pack: rfc7906
attributes:
  signature-usage: { oid: 2.16.840.1.101.2.1.13.22, type: CMSContentConstraints, cite: RFC 7906 §20 }

rules:
  - id: rfc7906.signature-usage.placement
    cite: RFC 7906 §20
    attribute: signature-usage
    allowed-in: [asymmetric-key]

  - id: rfc7906.signature-usage.once-each
    cite: RFC 7906 §20
    attribute: signature-usage
    assert: size(value.map(usage, usage.contentType).distinct()) == size(value)
    error: by-place
    message: A content type stands more than once in {value.map(usage, usage.contentType)}.

  - id: rfc7906.signature-usage.any-content-type
    cite: RFC 7906 §20, RFC 6010 §2
    each: ContentTypeConstraint
    when: value.contentType == 'any-content-type'
    assert: value.canSource == 'canSource' && !has(value.attrConstraints)
    error: by-place
    message: any-content-type must be canSource, with no constraints on attributes.

  - id: rfc7906.signature-usage.attributes-once
    cite: RFC 7906 §20, RFC 6010 §2
    each: ContentTypeConstraint
    when: has(value.attrConstraints)
    assert: size(value.attrConstraints.map(c, c.attrType).distinct()) == size(value.attrConstraints)
    error: by-place
    message: An attribute is constrained more than once in {value.attrConstraints.map(c, c.attrType)}.
