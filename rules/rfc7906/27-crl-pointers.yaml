version: 1
pack: rfc7906
attributes:
  crl-pointers: { oid: 2.16.840.1.101.2.1.5.70, type: GeneralNames, cite: RFC 7906 §27, inherited: false }

rules:
  # This section allows it as an unauthenticated attribute, but §1.1 forbids all of those with a rule of its own.
  - id: rfc7906.crl-pointers.placement
    cite: RFC 7906 §27
    attribute: crl-pointers
    allowed-in: [unprotected, auth-enveloped, unauthenticated]

  - id: rfc7906.crl-pointers.address
    cite: RFC 7906 §27, RFC 5280 §4.2.1.6
    attribute: crl-pointers
    assert: "!value.exists(name, isBadAddress(name))"
    stage: syntax
    error: by-place
    message: An iPAddress must have 4 or 16 bytes.
