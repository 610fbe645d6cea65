version: 1
pack: rfc5652
stage: syntax

types:
  ContentInfo:
    cite: RFC 5652 §3
    error: badContentInfo
    sequence:
      contentType: { type: OBJECT IDENTIFIER, role: content-type }
      content: { type: ANY, tag: 0, role: content }

  EncapsulatedContentInfo:
    cite: RFC 5652 §5.2
    error: badEncapContent
    sequence:
      eContentType: { type: OBJECT IDENTIFIER, role: content-type }
      eContent: { type: OCTET STRING, tag: 0, explicit: true, optional: true, role: content, secret: true }

content-types:
  data:
    oid: 1.2.840.113549.1.7.1
    cite: RFC 5652 §4
    mechanism: octets
    type: { type: OCTET STRING, secret: true, error: decodeFailure }

rules:
  - id: rfc5652.content-type.known
    cite: RFC 5652 §3
    each: layer
    when: "!has(layer.parent)"
    assert: layer.type != 'unknown-content'
    error: badContentInfo
    message: The content type {layer.oid} is not known.

  - id: rfc5652.content-type.unread
    cite: RFC 5652 §5.2
    each: layer
    when: has(layer.parent)
    assert: layer.type != 'unknown-content'
    severity: notice
    error: badEncapContent
    message: The content type {layer.oid} is not known, so nothing in this content was checked.

  # Data is never read as anything else: whoever signed it vouched for octets, not for a key package.
  - id: rfc5652.data.mislabelled
    cite: RFC 5652 §4, §5.2
    each: layer
    when: layer.mechanism == 'octets'
    assert: "!has(layer.resembles)"
    severity: warning
    error: badEncapContent
    message: >-
      This content is labelled as data, but looks like {layer.resembles}. Nothing in it was checked: no signature and
      no key. Check it on its own, or have the sender put in the bare value under its own content type.

  - id: rfc5652.content.present
    cite: RFC 5652 §5.2
    each: layer
    when: layer.state == 'no-content'
    assert: layer.mechanism == 'signature' && size(layer.signers) == 0
    error: missingContent
    waivable: false
    message: The content is absent. If it was sent apart, give it with --content.

  # Anyone can add a member for someone else, and the package is then no longer complete.
  - id: rfc5652.content.detached-covered
    cite: RFC 5652 §5.2
    each: package
    when: package.complete || size(package.keys) > 0
    assert: "!package.ignoresDetached"
    error: missingSignature
    waivable: false
    message: Content was given apart from this message, but it has no signature, MAC or digest for that content.

  - id: rfc5652.content.detached
    cite: RFC 5652 §5.2
    each: layer
    assert: "!layer.detachedDiffers"
    error: badEncapContent
    waivable: false
    message: This layer has content of its own, which differs from the detached content that was given.
