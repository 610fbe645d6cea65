version: 1
pack: rfc7906
description: The attribute is defined with RFC 7191.

rules:
  - id: rfc7906.receipt-request.placement
    cite: RFC 7906 §28, RFC 7191 §3
    attribute: key-package-identifier-and-receipt-request
    allowed-in: [signed, authenticated, auth-enveloped, content]
