version: 1
pack: rfc7906
description: The placement of content-type and message-digest is with RFC 5652 §11.

rules:
  # RFC 5652 demands it of signers and of AuthenticatedData already.
  - id: rfc7906.content-type.required
    cite: RFC 7906 §2
    each: AuthEnvelopedData
    when: has(value.authAttrs) && !package.mayBeAnswer
    assert: "'content-type' in layer.attributes"
    stage: syntax
    error: missingSignedAttributes
    hint: &plain-cms Each error is about an attribute that RFC 7906 requires. If it does not apply, use --profile cms.
    message: The authenticated attributes must have content-type.

  # RFC 5652 lets a signer of plain data sign no attributes. If no signer has any, the hints are missing too.
  - id: rfc7906.content-type.each-signer
    cite: RFC 7906 §2
    each: signer
    when: >-
      'content-hints' in layer.attributes && !signer.counter && has(layer.contentType) && layer.contentType == 'data'
    assert: signer.hasAttributes
    error: missingSignedAttributes
    hint: *plain-cms
    message: This signer signs no attributes, but each must sign content-type.

  - id: rfc7906.content-hints.placement
    cite: RFC 7906 §2
    attribute: content-hints
    allowed-in: [signed, authenticated, auth-enveloped]

  # RFC 7191 asks no hints of a receipt or an error, and only opening a sealed layer shows whether it holds one.
  - id: rfc7906.content-hints.required
    cite: RFC 7906 §2
    each: layer
    when: >-
      layer.authenticates && has(layer.contentType)
      && !(layer.contentType in ['symmetric-key-package', 'asymmetric-key-package', 'encrypted-key-package',
        'key-package-receipt', 'key-package-error'])
      && !package.mayBeAnswer
    requires: [content-hints]
    error: missingContentHints
    hint: *plain-cms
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
