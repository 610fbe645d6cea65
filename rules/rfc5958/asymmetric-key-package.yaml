version: 1
pack: rfc5958
stage: syntax

content-types:
  asymmetric-key-package: { oid: 2.16.840.1.101.2.1.2.78.5, type: AsymmetricKeyPackage }
  # A PKCS #8 key on its own has no content type; it is checked with --as private-key.
  private-key: { type: OneAsymmetricKey, role: key }

types:
  AsymmetricKeyPackage:
    cite: RFC 5958 §2
    error: badKeyPackage
    sequence-of: { type: OneAsymmetricKey, role: key }
    size: 1..MAX

  OneAsymmetricKey:
    cite: RFC 5958 §2
    error: badKeyPackage
    extensible: true
    sequence:
      version: { type: INTEGER, names: { v1: 0, v2: 1 } }
      privateKeyAlgorithm: { type: AlgorithmIdentifier, role: algorithm }
      privateKey: { type: OCTET STRING, role: material, secret: true }
      attributes: { set-of: Attribute, tag: 0, optional: true, attributes: asymmetric-key }
      publicKey: { type: BIT STRING, tag: 1, optional: true, der: true }

rules:
  - id: rfc5958.version
    cite: RFC 5958 §2
    each: OneAsymmetricKey
    assert: value.version == 'v2' || (value.version == 'v1' && !has(value.publicKey))
    error: badKeyPackage
    message: The version is {value.version}. It must be v2 (1) with a public key, and v1 (0) without.

  - id: rfc5958.needless-v2
    cite: RFC 5958 §2
    each: OneAsymmetricKey
    when: value.version == 'v2'
    assert: has(value.publicKey)
    severity: warning
    error: badKeyPackage
    message: The version is v2, but with no public key it should be v1.

  # Half of a split key (RFC 7906 §18) is no key until it is combined with the other.
  - id: rfc5958.key.well-formed
    cite: RFC 5958 §2
    each: key
    when: "!('split-identifier' in key.own) && has(key.wellFormed)"
    assert: key.wellFormed
    stage: rules
    severity: warning
    error: badKeyPackage
    message: The privateKey is not a key of its algorithm, {key.?keyAlgorithm}.

  - id: rfc5958.key.public-matches
    cite: RFC 5958 §2, RFC 5915 §3
    each: key
    when: "!('split-identifier' in key.own) && has(key.matchesPublicKey)"
    assert: key.matchesPublicKey
    stage: rules
    severity: warning
    error: badKeyPackage
    message: The public key that is given here does not belong to the private key.
