version: 1
pack: algorithms
description: Weak algorithms and keys are read, with a warning that a policy can raise.
stage: cryptography

lists:
  weakAlgorithms:
    [sha1, rsa-sha1, ecdsa-sha1, dsa, dsa-sha1, dsa-sha224, dsa-sha256, hmac-sha1, hmac-sha1-ipsec,
     ecdh-sha1, ecdh-cofactor-sha1, triple-des-cbc, triple-des-wrap, rc2-cbc,
     dsa-sha384, dsa-sha512, dsa-sha3-224, dsa-sha3-256, dsa-sha3-384, dsa-sha3-512, oiw-dsa-sha1, oiw-rsa-sha1]

rules:
  - id: algorithms.weak
    cite: NIST SP 800-131A
    each: AlgorithmIdentifier
    assert: "!(value.algorithm in weakAlgorithms)"
    severity: warning
    error: unsupportedParameters
    message: "{value.algorithm} is a weak algorithm."

  # These stand for SHA-1 by leaving a hash out. The rule above meets only what is written. With no parameters at all,
  # rsa-oaep uses SHA-1 for a recipient, but says nothing about hashes as the algorithm of a key (RFC 4055 §4.1).
  - id: algorithms.weak-default
    cite: NIST SP 800-131A
    each: AlgorithmIdentifier
    assert: >-
      has(value.parameters.pbkdf2) ? has(value.parameters.pbkdf2.prf)
      : value.algorithm == 'rsa-oaep' && (has(value.parameters) || size(layer.recipients) > 0)
        ? has(value.parameters['rsa-oaep'].hashFunc) && has(value.parameters['rsa-oaep'].maskGenFunc)
      : has(value.parameters['rsa-pss'])
        ? has(value.parameters['rsa-pss'].hashAlgorithm) && has(value.parameters['rsa-pss'].maskGenAlgorithm)
      : value.algorithm != 'esdh'
    severity: warning
    error: unsupportedParameters
    message: "{value.algorithm} leaves a hash unnamed, so it uses sha1, which is weak."

  - id: algorithms.small-signer-key
    cite: NIST SP 800-131A
    each: signer
    when: has(signer.certificate)
    assert: "!isWeakKey(signer.certificate)"
    severity: warning
    error: unsupportedKeySize
    message: The signer's key {weakness(signer.certificate)}.

  - id: algorithms.small-recipient-key
    cite: NIST SP 800-131A
    each: recipient
    when: has(recipient.certificate)
    assert: "!isWeakKey(recipient.certificate)"
    severity: warning
    error: unsupportedKeySize
    message: The recipient's key {weakness(recipient.certificate)}.

  - id: algorithms.weak-path
    cite: NIST SP 800-131A
    each: signer
    when: has(signer.anchor) && has(signer.certificate)
    assert: size(weakIssuers) == 0 && size(weaklySigned) == 0
    severity: warning
    error: badCertificate
    message: >-
      The signer's path rests on a weak signature or a key under 2048 bits, or a curve under 224; see the
      certificates of {weaklySigned + weakIssuers}.

  # Collisions in these hashes have been used to forge certificates.
  - id: algorithms.broken-path
    cite: RFC 6151 §2
    each: signer
    assert: "!signer.path.exists(c, has(c.signatureHash) && c.signatureHash in ['md2', 'md4', 'md5'])"
    stage: trust
    error: badCertificate
    message: A certificate in the signer's path is signed with MD2, MD4 or MD5, which proves nothing.

expressions:
  isWeakKey(c): c.strength < 112
  weakness(c): >-
    has(c.keyBits) ? 'has ' + string(c.keyBits) + ' bits, fewer than 2048'
    : 'gives ' + string(c.strength) + ' bits of security, fewer than 112'
  weaklySigned: >-
    signer.path.filter(c, (has(c.signatureHash) && c.signatureHash in ['sha1', 'ripemd160'])
      || (has(c.signatureMaskHash) && c.signatureMaskHash == 'sha1'))
  weakIssuers: >-
    (signer.path + [signer.anchor]).filter(c, c != signer.certificate && (isWeakKey(c) || c.keyAlgorithm == 'dsa'))
