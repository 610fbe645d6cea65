version: 1
pack: post-quantum
description: Takes nothing whose secrecy or origin a quantum computer could break.

lists:
  postQuantumSignatures:
    [ml-dsa-44, ml-dsa-65, ml-dsa-87,
     slh-dsa-sha2-128s, slh-dsa-sha2-128f, slh-dsa-sha2-192s, slh-dsa-sha2-192f, slh-dsa-sha2-256s, slh-dsa-sha2-256f,
     slh-dsa-shake-128s, slh-dsa-shake-128f, slh-dsa-shake-192s, slh-dsa-shake-192f, slh-dsa-shake-256s,
     slh-dsa-shake-256f]

rules:
  - id: post-quantum.signature
    cite: Post-quantum policy 1
    each: signer
    assert: has(signer.algorithm) && signer.algorithm in postQuantumSignatures
    error: badSignatureAlgorithm
    message: Sign with ML-DSA or SLH-DSA.

  - id: post-quantum.path
    cite: Post-quantum policy 2
    each: signer
    assert: signer.path.all(c, has(c.signatureAlgorithm) && c.signatureAlgorithm in postQuantumSignatures)
    error: badCertificate
    message: Every certificate in the signer's path must be signed with ML-DSA or SLH-DSA.

  # Every recipient counts, not only ours: breaking any one of them gives the content key.
  - id: post-quantum.recipient
    cite: Post-quantum policy 3
    each: recipient
    assert: >-
      recipient.kind == 'pre-shared-key'
      || (has(recipient.algorithm) && recipient.algorithm in ['ml-kem-512', 'ml-kem-768', 'ml-kem-1024'])
    error: unsupportedParameters
    message: The content key is conveyed by {recipient.kind}. Use ML-KEM or a pre-shared key.

  - id: post-quantum.encrypted
    cite: Post-quantum policy 4
    each: layer
    when: size(layer.keys) > 0
    assert: layer.enclosing.exists(around, around.encrypts)
    error: badKeyPackage
    message: These keys travel in the clear.

  # A signer with attributes signs only a digest of the content, so the signature is no stronger than that hash.
  - id: post-quantum.hash
    cite: Post-quantum policy 5
    each: signer
    assert: signer.?digestAlgorithm.orValue('sha512') != 'sha1'
    error: badDigestAlgorithm
    message: The signer's hash is SHA-1, which is broken even without a quantum computer.
