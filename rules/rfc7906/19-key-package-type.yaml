version: 1
pack: rfc7906
attributes:
  key-package-type: { oid: 2.16.840.1.101.2.1.13.12, type: OBJECT IDENTIFIER, cite: RFC 7906 §19, role: template }

rules:
  - id: rfc7906.key-package-type.placement
    cite: RFC 7906 §19
    attribute: key-package-type
    allowed-in: [signed, authenticated, auth-enveloped, content]
