version: 1
pack: rfc7906
description: The placement of content-type and message-digest is with RFC 5652 §11.

rules:
  # RFC 5652 demands it of signers and of AuthenticatedData already.
  - id: rfc7906.content-type.required
    cite: RFC 7906 §2
    each: AuthEnvelopedData
    when: has(value.authAttrs)
    assert: "'content-type' in layer.attributes"
    stage: syntax
    error: missingSignedAttributes
    message: The authenticated attributes must have content-type.

  - id: rfc7906.content-hints.placement
    cite: RFC 7906 §2
    attribute: content-hints
    allowed-in: [signed, authenticated, auth-enveloped]

  - id: rfc7906.content-hints.required
    cite: RFC 7906 §2
    each: layer
    when: >-
      layer.authenticates && has(layer.contentType)
      && !(layer.contentType in ['symmetric-key-package', 'asymmetric-key-package', 'encrypted-key-package',
        'key-package-receipt', 'key-package-error'])
    requires: [content-hints]
    error: missingContentHints
    message: This layer holds {layer.contentType}, not a key package, so it needs content-hints.

  - id: rfc7906.content-hints.true
    cite: RFC 7906 §2
    attribute: content-hints
    when: location in ['signed', 'authenticated', 'auth-enveloped'] && layer.complete && size(layer.payloads) > 0
    assert: >-
      layer.payloads.exists(payload,
        payload.oid == value.contentType || payload.enclosing.exists(around, around.oid == value.contentType))
    severity: warning
    error: by-place
    message: The hint is {value.contentType}, but there is no such content inside.
