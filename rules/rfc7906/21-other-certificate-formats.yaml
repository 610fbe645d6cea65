version: 1
pack: rfc7906
description: That it excludes user-certificate is with §8.

attributes:
  other-certificate-formats:
    { oid: 2.16.840.1.101.2.1.13.19, type: { type: CertificateChoices, error: badCertificate }, cite: RFC 7906 §21 }

rules:
  - id: rfc7906.other-certificate-formats.placement
    cite: RFC 7906 §21
    attribute: other-certificate-formats
    allowed-in: [asymmetric-key]

  - id: rfc7906.other-certificate-formats.kind
    cite: RFC 7906 §21
    attribute: other-certificate-formats
    assert: has(value.v2AttrCert) || has(value.other)
    error: by-place
    message: This must be a version 2 attribute certificate or of another format. X.509 goes in user-certificate.
