version: 1
pack: rfc7906
attributes:
  user-certificate:
    oid: 2.5.4.36
    type: { type: Certificate, error: badCertificate }
    cite: RFC 7906 §8
    role: key-certificate

rules:
  # Appendix A lists it as a signed attribute too; the prose forbids that.
  - id: rfc7906.user-certificate.placement
    cite: RFC 7906 §8
    attribute: user-certificate
    allowed-in: [asymmetric-key]

  - id: rfc7906.user-certificate.alone
    cite: RFC 7906 §8, §21
    attribute: user-certificate
    excludes: [other-certificate-formats]

  - id: rfc7906.user-certificate.matches-key
    cite: RFC 7906 §8
    each: key
    when: "!('split-identifier' in key.own) && has(key.matchesCertificate)"
    assert: key.matchesCertificate
    severity: warning
    error: badKeyPackage
    message: The user-certificate of this key certifies another key.
