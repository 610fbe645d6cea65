version: 1
pack: suite
description: Takes only the algorithms that RFC 6160 and RFC 6161 name for symmetric key packages.

lists:
  suiteSignatures: [rsa, rsa-sha256, rsa-pss, dsa-sha256, ecdsa-sha256]
  suiteKeyWraps: [aes128-wrap-pad, aes256-wrap-pad]

rules:
  - id: suite.signature
    cite: RFC 6160 §2, RFC 6161 §3
    each: signer
    assert: has(signer.algorithm) && signer.algorithm in suiteSignatures
    error: badSignatureAlgorithm
    message: Sign with RSA, RSASSA-PSS, DSA or ECDSA, and SHA-256.

  - id: suite.hash
    cite: RFC 6160 §2
    each: signer
    assert: has(signer.digestAlgorithm) && signer.digestAlgorithm == 'sha256'
    error: badDigestAlgorithm
    message: The signer's hash must be SHA-256.

  - id: suite.curve
    cite: RFC 6161 §4
    each: signer
    # A key that spells its curve out has no named one.
    when: has(signer.certificate) && signer.certificate.keyAlgorithm == 'ec'
    assert: has(signer.certificate.curve) && signer.certificate.curve == 'p-256'
    error: unsupportedKeySize
    message: The signer's named curve is {signer.certificate.?curve}, not P-256.

  - id: suite.recipient
    cite: RFC 6160 §3, RFC 6161 §2
    each: recipient
    assert: has(recipient.algorithm) && recipient.algorithm in ['rsa', 'rsa-oaep', 'esdh', 'ecdh-sha256']
    error: unsupportedParameters
    message: Convey the key with RSA, RSAES-OAEP, ephemeral-static Diffie-Hellman or ECDH.

  - id: suite.content-encryption
    cite: RFC 6160 §3, §4
    each: layer
    when: layer.mechanism == 'encryption' && has(layer.cipher)
    assert: layer.cipher in suiteKeyWraps
    error: badEncryptAlgorithm
    message: The content is encrypted with {layer.cipher}, not AES key wrap with padding.

  - id: suite.authenticated-encryption
    cite: RFC 6160 §5
    each: layer
    when: layer.mechanism == 'authenticated-encryption' && has(layer.cipher)
    assert: layer.cipher in ['aes128-gcm', 'aes256-gcm', 'aes128-ccm', 'aes256-ccm']
    error: badEncryptAlgorithm
    message: The content is encrypted with {layer.cipher}, not AES-GCM or AES-CCM with 128 or 256 bits.

  - id: suite.same-key-wrap
    cite: RFC 6160 §3
    each: recipient
    when: recipient.kind == 'key-agreement' && layer.mechanism == 'encryption' && has(layer.cipher)
    assert: has(recipient.wrap) && recipient.wrap == layer.cipher
    error: unsupportedKeyWrapAlgorithm
    message: With key agreement, the key must be wrapped with the content's algorithm, {layer.cipher}.

overrides:
  - rule: algorithms.small-signer-key
    severity: error
    reason: RFC 6160 §6 still allows 1024 bits; this policy does not.
