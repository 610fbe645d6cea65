version: 1
pack: rfc7906
rules:
  - id: rfc7906.binary-signing-time.placement
    cite: RFC 7906 §5
    attribute: binary-signing-time
    allowed-in: [signed, authenticated, auth-enveloped]
