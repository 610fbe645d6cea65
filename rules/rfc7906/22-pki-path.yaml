version: 1
pack: rfc7906
attributes:
  pki-path: { oid: 2.5.4.70, type: { sequence-of: Certificate, size: 1..MAX }, cite: RFC 7906 §22 }

rules:
  - id: rfc7906.pki-path.placement
    cite: RFC 7906 §22
    attribute: pki-path
    allowed-in: [asymmetric-key, signed, authenticated, auth-enveloped, content]

  # The clause speaks of the whole package, where §8 and §23 speak of one key.
  - id: rfc7906.pki-path.x509-only
    cite: RFC 7906 §22
    each: layer
    when: layer.type == 'asymmetric-key-package' && layer.keys.exists(key, 'pki-path' in key.own)
    assert: "!layer.keys.exists(key, 'other-certificate-formats' in key.own)"
    error: invalidAttributeLocation
    message: pki-path may not stand in a key package that has other-certificate-formats.
