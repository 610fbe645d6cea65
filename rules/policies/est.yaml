version: 1
pack: est
description: >-
  Key packages as an EST server delivers them: /serverkeygen and /symmetrickeys. Under the default profile they need
  no key-province, but the rest of RFC 7906 holds. Use --profile cms for a server that does not follow it, as when it
  does not sign a package that TLS protects.

# Under --profile cms there is no such rule. Only a built-in file may name it then, so leave this out of a copy.
overrides:
  - rule: rfc7906.key-province.required
    severity: notice
    reason: RFC 7030 and RFC 8295 do not ask an EST server for a key province.

expressions:
  holdsKeys: size(layer.keys) > 0

  # The types of the layers around this one, innermost first.
  encapsulation: layer.enclosing.map(around, string(around.type)).join(' in ')

  # For each encapsulation that RFC 8295 §5.1.2 and §8.1 name, the key packages that may be in it.
  permitted: >-
    {'': ['symmetric-key-package'],
    'signed-data': ['symmetric-key-package'],
    'encrypted-key-package': ['symmetric-key-package'],
    'signed-data in enveloped-data': ['symmetric-key-package', 'asymmetric-key-package'],
    'signed-data in encrypted-key-package': ['symmetric-key-package', 'asymmetric-key-package'],
    'signed-data in enveloped-data in signed-data': ['symmetric-key-package', 'asymmetric-key-package'],
    'signed-data in encrypted-key-package in signed-data': ['symmetric-key-package', 'asymmetric-key-package']}

rules:
  - id: est.content
    cite: RFC 8295 §5.1.2, §8.1
    each: package
    assert: size(package.keys) > 0
    # /serverkeygen sends the key's certificate in a part of its own.
    spares-mail: true
    error: badContentInfo
    message: An EST server's answer with keys must hold a symmetric or an asymmetric key package.

  - id: est.encapsulation
    cite: RFC 7030 §4.4.2, RFC 8295 §5.1.2, §8.1
    each: layer
    when: holdsKeys
    assert: string(layer.type) in permitted[?encapsulation].orValue([])
    error: badEncapContent
    message: EST does not deliver a {layer.type} in the layers ({encapsulation}).

  - id: est.encrypted
    cite: RFC 8295 §5.1
    each: layer
    when: holdsKeys
    assert: layer.encryptions > 0
    severity: warning
    error: badKeyPackage
    message: Only TLS kept these keys secret. It is strongly recommended that a server encrypts them.

  # rfc7906.origin is not waived, as a file does not show that it came through TLS. Only the user can say so.
  - id: est.signed
    cite: RFC 8295 §5.1.2
    each: layer
    when: holdsKeys
    assert: layer.covered
    severity: notice
    error: missingSignature
    message: >-
      Only TLS could show who sent these keys. The default profile rejects that; if you fetched them from the server
      yourself, use --profile cms.

  - id: est.recipient
    cite: RFC 7030 §4.4.2
    each: recipient
    when: layer.type == 'enveloped-data' && layer.payloads.exists(payload, payload.type == 'asymmetric-key-package')
    assert: recipient.kind in ['pre-shared-key', 'key-transport', 'key-agreement']
    error: unsupportedKeyWrapAlgorithm
    message: A key that the server generated goes to a kekri, ktri or kari recipient, but this one is {recipient.kind}.
