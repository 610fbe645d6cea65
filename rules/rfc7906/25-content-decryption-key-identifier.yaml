version: 1
pack: rfc7906
description: The attribute is defined with RFC 6032.

rules:
  - id: rfc7906.content-decryption-key-identifier.placement
    cite: RFC 7906 §25
    attribute: content-decryption-key-identifier
    allowed-in: [unprotected, symmetric-key, symmetric-package]

  - id: rfc7906.content-decryption-key-identifier.required
    cite: RFC 7906 §25.1
    attribute: key-wrap-algorithm
    when: attribute.countsAs == 'symmetric-key' && has(attribute.key)
    assert: >-
      'content-decryption-key-identifier' in attribute.key.origins
      && attribute.key.origins['content-decryption-key-identifier'].location in ['symmetric-key', 'default']
    error: by-place
    message: A key that has its own key-wrap-algorithm needs its own content-decryption-key-identifier.

  - id: rfc7906.content-decryption-key-identifier.has-algorithm
    cite: RFC 7906 §24, §25.1
    each: key
    when: "'content-decryption-key-identifier' in key.attributes"
    assert: "'key-wrap-algorithm' in key.attributes"
    severity: warning
    error: badKeyPackage
    message: This key names a key that decrypts it, but no key-wrap-algorithm. It counts as wrapped, and stays so.
