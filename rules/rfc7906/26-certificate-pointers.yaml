version: 1
pack: rfc7906
attributes:
  certificate-pointers:
    oid: 1.3.6.1.5.5.7.1.11
    type: { sequence-of: AccessDescription, size: 1..MAX }
    cite: RFC 7906 §26
    inherited: false

expressions:
  isBadAddress(name): has(name.iPAddress) && !(size(name.iPAddress) in [4, 16])

rules:
  # This section allows it as an unauthenticated attribute, but §1.1 forbids all of those with a rule of its own.
  - id: rfc7906.certificate-pointers.placement
    cite: RFC 7906 §26
    attribute: certificate-pointers
    allowed-in: [unprotected, auth-enveloped, unauthenticated]

  - id: rfc7906.certificate-pointers.address
    cite: RFC 7906 §26, RFC 5280 §4.2.1.6
    attribute: certificate-pointers
    assert: "!value.exists(pointer, isBadAddress(pointer.accessLocation))"
    stage: syntax
    error: by-place
    message: An iPAddress must have 4 or 16 bytes.
