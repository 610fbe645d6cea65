version: 1
pack: rfc7906
attributes:
  key-wrap-algorithm: { oid: 2.16.840.1.101.2.1.13.21, type: AlgorithmIdentifier, cite: RFC 7906 §24, role: key-wrap }

rules:
  - id: rfc7906.key-wrap-algorithm.placement
    cite: RFC 7906 §24
    attribute: key-wrap-algorithm
    allowed-in: [symmetric-key, symmetric-package]

  - id: rfc7906.key-wrap-algorithm.unwraps
    cite: RFC 7906 §24
    each: key
    when: >-
      'key-wrap-algorithm' in key.attributes && layer.type == 'symmetric-key-package'
      && ('key-wrap-algorithm' in key.own || 'key-wrap-algorithm' in layer.attributes)
    assert: key.wrapping != 'failed'
    stage: cryptography
    error: decryptFailure
    waivable: false
    message: >-
      {has(key.misfit) ? 'The secret that this black key names ' + wrongSecretSize(key.misfit)
        : 'This black key does not unwrap with the key that it names.'}

  - id: rfc7906.key-wrap-algorithm.supported
    cite: RFC 7906 §24, RFC 7191 §5
    each: key
    when: "'key-wrap-algorithm' in key.attributes"
    assert: "!key.wrapUnsupported"
    stage: cryptography
    error: unsupportedKeyWrapAlgorithm
    message: >-
      The receiver holds the key that this black key names, but {key.attributes['key-wrap-algorithm'].algorithm} is no
      key wrap that is supported.
