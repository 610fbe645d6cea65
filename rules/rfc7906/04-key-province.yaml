version: 1
pack: rfc7906
attributes:
  key-province: { oid: 2.16.840.1.101.2.1.5.71, type: OBJECT IDENTIFIER, cite: RFC 7906 §4, also: key-province-v2 }

rules:
  - id: rfc7906.key-province.placement
    cite: RFC 7906 §4
    attribute: key-province
    allowed-in: [signed, authenticated, auth-enveloped]

  # The clause wants it signed or authenticated. A default from content constraints (§30) is neither.
  - id: rfc7906.key-province.required
    cite: RFC 7906 §4
    each: layer
    when: >-
      layer.authenticates && layer.payloads.exists(payload,
        size(payload.keys) > 0 && has(payload.authenticator) && payload.authenticator == layer)
    assert: "'key-province' in layer.origins && layer.origins['key-province'].location != 'default'"
    error: missingSignedAttributes
    hint: Each error is about an attribute that RFC 7906 requires. If it does not apply, use --profile cms.
    message: This is the innermost layer that authenticates a key package, so it needs key-province.

  - id: rfc7906.key-province.same-for-signers
    cite: RFC 7906 §4
    attribute: key-province
    when: location == 'signed' && has(attribute.signer) && !attribute.signer.counter
    assert: layer.signers.all(s, !('key-province' in s.attributes) || s.attributes['key-province'] == value)
    severity: warning
    error: incorrectKeyProvince
    message: >-
      Another signer of this layer names another province than {value}. Of theirs, the one whose encoding sorts first
      counts.
