version: 1
pack: rfc7906
attributes:
  manifest:
    oid: 2.16.840.1.101.2.1.5.72
    type: { sequence-of: ShortTitle, size: 1..MAX }
    cite: RFC 7906 §6
    inherited: false

expressions:
  # Anyone can wrap a ciphertext in a MAC or tag of their own, and must not learn from that whether it hides a manifest.
  mayBeForeign(around): "!around.covered && layer.encryptions > around.encryptions + (around.encrypts ? 1 : 0)"

rules:
  - id: rfc7906.manifest.placement
    cite: RFC 7906 §6
    attribute: manifest
    allowed-in: [signed, authenticated, auth-enveloped]

  # A default counts as standing outermost (§30).
  - id: rfc7906.manifest.outermost
    cite: RFC 7906 §6
    attribute: manifest
    when: >-
      location in ['signed', 'authenticated', 'auth-enveloped'] && !attribute.ofCountersigner
      && has(layer.authenticator)
    assert: layer.enclosing.all(around, !around.authenticates || mayBeForeign(around))
    related: layer.authenticator
    stage: placement
    error: invalidAttributeLocation
    message: The manifest must stand in the outermost layer that authenticates, but there is another around this one.

  - id: rfc7906.manifest.not-countersigned
    cite: RFC 7906 §6, RFC 5652 §11.4
    attribute: manifest
    when: location == 'signed'
    assert: "!attribute.ofCountersigner"
    stage: placement
    error: invalidAttributeLocation
    message: A countersigner signs only a signature, so it may not carry the manifest.

  - id: rfc7906.manifest.alone
    cite: RFC 7906 §6
    attribute: manifest
    when: location != 'default' || !has(layer.authenticator)
    excludes: [tsec-nomenclature]
    stage: placement

  - id: rfc7906.manifest.complete
    cite: RFC 7906 §6, §10
    attribute: tsec-nomenclature
    within: manifest
    assert: value.shortTitle in outer
    error: attributeComparisonFailure
    message: The short title {value.shortTitle} is not in the manifest, which lists {outer}.

  - id: rfc7906.manifest.no-extras
    cite: RFC 7906 §6
    attribute: manifest
    when: >-
      attribute.countsAs in ['signed', 'authenticated', 'auth-enveloped'] && !attribute.ofCountersigner
      && layer.complete
    assert: sets.contains(layer.enclosed['tsec-nomenclature'].map(name, name.shortTitle), value)
    severity: warning
    error: attributeComparisonFailure
    message: The manifest lists a short title that nothing inside it has.
