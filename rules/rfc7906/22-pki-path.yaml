version: 1
pack: rfc7906
attributes:
  pki-path:
    oid: 2.5.4.70
    type:
      sequence-of: { type: Certificate, error: badCertificate }
      size: 1..MAX
    cite: RFC 7906 §22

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

  - id: rfc7906.pki-path.order
    cite: RFC 7906 §22
    attribute: pki-path
    assert: >-
      size(value.distinct()) == size(value)
      && value.all(parent, value.indexOf(parent) == 0
        || value[value.indexOf(parent) - 1].tbsCertificate.issuer == parent.tbsCertificate.subject)
    severity: warning
    error: by-place
    message: >-
      Each certificate of a pki-path should be the issuer of the one before it, but the subjects are
      {value.map(certificate, certificate.tbsCertificate.subject)}.

  # A path around several keys need not begin with the issuer of each.
  - id: rfc7906.pki-path.first
    cite: RFC 7906 §22
    each: key
    when: "'pki-path' in key.own && 'user-certificate' in key.own"
    assert: key.own['pki-path'][0].tbsCertificate.subject == key.own['user-certificate'].tbsCertificate.issuer
    severity: warning
    error: by-place
    message: >-
      The pki-path should begin with {key.own['user-certificate'].tbsCertificate.issuer}, who issued this key's
      certificate.
