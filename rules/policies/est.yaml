version: 1
pack: est
description: >-
  Key packages as an EST server delivers them: /serverkeygen and /symmetrickeys. Use it with --profile cms, as the
  servers need not follow RFC 7906. A package that only TLS protects is not signed, and that profile accepts it.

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

  - id: est.recipient
    cite: RFC 7030 §4.4.2
    each: recipient
    when: layer.type == 'enveloped-data' && layer.payloads.exists(payload, payload.type == 'asymmetric-key-package')
    assert: recipient.kind in ['pre-shared-key', 'key-transport', 'key-agreement']
    error: unsupportedKeyWrapAlgorithm
    message: A key that the server generated goes to a kekri, ktri or kari recipient, but this one is {recipient.kind}.
