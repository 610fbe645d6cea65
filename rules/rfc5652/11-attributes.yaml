version: 1
pack: rfc5652
stage: syntax

types:
  Attribute:
    cite: RFC 5652 §5.3
    sequence:
      attrType: OBJECT IDENTIFIER
      attrValues:
        set-of: { open: attributes, by: attrType }

  Attributes: { set-of: Attribute, size: 1..MAX }

  # What an embedder's opener found beside a layer's content.
  OpenedAttributes: { sequence-of: Attribute, der: true, error: badAuthAttrs }

attributes:
  content-type:
    { oid: 1.2.840.113549.1.9.3, type: OBJECT IDENTIFIER, cite: RFC 5652 §11.1, role: content-type, inherited: false }
  message-digest:
    { oid: 1.2.840.113549.1.9.4, type: OCTET STRING, cite: RFC 5652 §11.2, role: message-digest, inherited: false }
  signing-time:
    { oid: 1.2.840.113549.1.9.5, type: Time, cite: RFC 5652 §11.3, inherited: false }
  countersignature:
    oid: 1.2.840.113549.1.9.6
    type: SignerInfo
    cite: RFC 5652 §11.4
    role: countersignature
    inherited: false
    multi-valued: true

rules:
  - id: rfc5652.attribute.values
    cite: RFC 5652 §11, RFC 7906 §1.2
    each: attribute
    when: attribute.name != 'unknown'
    assert: "attribute.multiValued ? attribute.count >= 1 : attribute.count == 1"
    error: badAttributes
    message: "{attribute.name} has {attribute.count} values, but must have one."

  # CMS limits only the attributes that it defines, and a signature may carry several time stamps.
  - id: rfc5652.attribute.once
    cite: RFC 5652 §11, RFC 7906 §1.2
    each: attribute
    when: attribute.repeated
    assert: attribute.name == 'countersignature' || (attribute.name == 'unknown' && location == 'unsigned')
    error: badAttributes
    message: "{attribute.oid} stands more than once in this set of attributes."

  - id: rfc5652.attribute.unknown
    cite: RFC 7191 §5
    each: attribute
    assert: attribute.name != 'unknown'
    severity: notice
    error: by-place
    message: The attribute {attribute.oid} is not known, so its values were not checked.

  - id: rfc5652.content-type.placement
    cite: RFC 5652 §11.1, RFC 7906 §2
    attribute: content-type
    allowed-in: [signed, authenticated, auth-enveloped]

  - id: rfc5652.content-type.matches
    cite: RFC 5652 §11.1
    attribute: content-type
    when: >-
      location in ['signed', 'authenticated', 'auth-enveloped'] && has(layer.contentType)
      && !attribute.ofCountersigner
    assert: value == layer.contentType
    stage: cryptography
    error: by-place
    waivable: false
    message: content-type says {value}, but the content is declared as {layer.contentType}.

  - id: rfc5652.message-digest.placement
    cite: RFC 5652 §11.2, RFC 7906 §2
    attribute: message-digest
    allowed-in: [signed, authenticated, auth-enveloped]

  - id: rfc5652.signing-time.placement
    cite: RFC 5652 §11.3
    attribute: signing-time
    allowed-in: [signed, authenticated, auth-enveloped]

  - id: rfc5652.signing-time.utc-time
    cite: RFC 5652 §11.3
    attribute: signing-time
    when: has(value.generalTime)
    assert: value.generalTime < timestamp('1950-01-01') || value.generalTime >= timestamp('2050-01-01')
    error: by-place
    message: A time from 1950 to 2049 must be a UTCTime, but {value.generalTime} is a GeneralizedTime.

  - id: rfc5652.signing-time.whole-seconds
    cite: RFC 5652 §11.3
    attribute: signing-time
    when: has(value.generalTime)
    assert: value.generalTime == timestamp(int(value.generalTime))
    error: by-place
    message: "{value.generalTime} has a fraction of a second."

  - id: rfc5652.countersignature.placement
    cite: RFC 5652 §11.4
    attribute: countersignature
    allowed-in: [unsigned]

  - id: rfc5652.countersignature.no-content-type
    cite: RFC 5652 §11.4
    each: signer
    when: signer.counter
    assert: "!('content-type' in signer.attributes)"
    error: badUnsignedAttrs
    message: A countersignature has no content type, so it may not have the content-type attribute.
