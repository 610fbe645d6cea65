version: 1
pack: rfc7906
attributes:
  useful-certificates:
    { oid: 2.16.840.1.101.2.1.13.20, type: { type: CertificateSet, error: badCertificate }, cite: RFC 7906 §23 }

rules:
  - id: rfc7906.useful-certificates.placement
    cite: RFC 7906 §23
    attribute: useful-certificates
    allowed-in: [asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.useful-certificates.alone
    cite: RFC 7906 §23
    attribute: useful-certificates
    excludes: [other-certificate-formats]

  - id: rfc7906.useful-certificates.not-obsolete
    cite: RFC 7906 §23
    attribute: useful-certificates
    assert: "!value.exists(c, has(c.extendedCertificate) || has(c.v1AttrCert))"
    error: by-place
    message: Extended certificates and version 1 attribute certificates may not be used.

  - id: rfc7906.useful-certificates.beside-x509
    cite: RFC 7906 §23
    attribute: user-certificate
    within: useful-certificates
    assert: "!outer.exists(c, has(c.other))"
    error: by-place
    message: This key has an X.509 certificate, so the useful-certificates that apply to it may have no other format.

  - id: rfc7906.useful-certificates.beside-other
    cite: RFC 7906 §23
    attribute: other-certificate-formats
    within: useful-certificates
    assert: "!outer.exists(c, has(c.certificate))"
    error: by-place
    message: This key has a certificate of another format, so the useful-certificates that apply to it may not be X.509.
