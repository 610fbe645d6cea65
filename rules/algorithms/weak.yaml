version: 1
pack: algorithms
description: Weak algorithms and keys are read, with a warning that a policy can raise.
stage: cryptography

lists:
  weakAlgorithms:
    [sha1, rsa-sha1, ecdsa-sha1, dsa, dsa-sha1, dsa-sha224, dsa-sha256, hmac-sha1, hmac-sha1-ipsec,
     ecdh-sha1, ecdh-cofactor-sha1, triple-des-cbc, triple-des-wrap, rc2-cbc]

rules:
  - id: algorithms.weak
    cite: NIST SP 800-131A
    each: AlgorithmIdentifier
    assert: "!(value.algorithm in weakAlgorithms)"
    severity: warning
    error: unsupportedParameters
    message: "{value.algorithm} is a weak algorithm."

  - id: algorithms.small-signer-key
    cite: NIST SP 800-131A
    each: signer
    when: has(signer.certificate) && has(signer.certificate.keyBits)
    assert: signer.certificate.keyBits >= 2048
    severity: warning
    error: unsupportedKeySize
    message: The signer's key has {signer.certificate.keyBits} bits, fewer than 2048.

  - id: algorithms.small-recipient-key
    cite: NIST SP 800-131A
    each: recipient
    when: has(recipient.certificate) && has(recipient.certificate.keyBits)
    assert: recipient.certificate.keyBits >= 2048
    severity: warning
    error: unsupportedKeySize
    message: The recipient's key has {recipient.certificate.keyBits} bits, fewer than 2048.

  - id: algorithms.weak-path
    cite: NIST SP 800-131A
    each: signer
    when: has(signer.anchor) && has(signer.certificate)
    assert: size(weakIssuers) == 0 && size(weaklySigned) == 0
    severity: warning
    error: badCertificate
    message: >-
      The signer's path rests on a weak signature or a key under 2048 bits; see the certificates of
      {weaklySigned + weakIssuers}.

  # Collisions in these hashes have been used to forge certificates.
  - id: algorithms.broken-path
    cite: RFC 6151 §2
    each: signer
    assert: >-
      !signer.path.exists(c, has(c.signatureAlgorithm) && c.signatureAlgorithm in ['rsa-md2', 'rsa-md4', 'rsa-md5'])
    stage: trust
    error: badCertificate
    message: A certificate in the signer's path is signed with MD2, MD4 or MD5, which proves nothing.

expressions:
  weaklySigned: signer.path.filter(c, has(c.signatureAlgorithm) && c.signatureAlgorithm in weakAlgorithms)
  weakIssuers: >-
    (signer.path + [signer.anchor]).filter(c, c != signer.certificate && has(c.keyBits) && c.keyBits < 2048)
