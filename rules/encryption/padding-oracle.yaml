version: 1
pack: encryption
description: No verdict may tell someone without a key what a ciphertext decrypts to.

rules:
  # Bad padding is rejected, so good padding must be too. Keys that nothing covers are rfc7906.origin's to report, and
  # a signer that is not valid, trusted or authorised has its own rules. Where a layer inside stays sealed, its keys are
  # unknown; the rule applies all the same, or good padding would be incomplete.
  - id: encryption.plaintext-covered
    cite: RFC 5652 §14
    each: layer
    when: >-
      layer.malleable && layer.state == 'open'
      && !(layer.complete && layer.payloads.exists(payload, size(payload.keys) > 0 && !payload.covered))
    assert: layer.plaintextCovered
    error: decryptFailure
    message: >-
      Anyone can change this ciphertext, and no signature, or MAC or tag under a pre-shared key, covers all that it
      decrypts to. A signature around it counts only from a source of key packages. It is refused as bad padding would
      be.

  - id: encryption.no-loose-parts
    cite: RFC 5652 §14
    each: layer
    when: layer.malleable && layer.plaintextCovered
    assert: size(layer.looseParts) == 0
    error: decryptFailure
    message: >-
      Anyone can change this ciphertext, and a change to these parts of its plaintext would go unnoticed:
      {layer.looseParts}. It is refused as bad padding would be. The sender can leave them out, sign outside the
      encryption, or use AuthEnvelopedData.

  # Such an attribute is compared with those inside the ciphertext, so anyone could put a guess there and watch the
  # verdict. The stage puts this error before those comparisons. The attributes that are passed over are about their own
  # layer, which must have some of them.
  - id: encryption.outer-attribute-covered
    cite: RFC 7906 §32
    each: attribute
    when: >-
      location in ['content', 'authenticated', 'auth-enveloped'] && !attribute.authenticated
      && !(attribute.name in attributesOfLayer)
    assert: "!layer.enclosesEncryption"
    stage: cryptography
    error: missingSignature
    message: >-
      Nothing shows who set {attribute.oid} around an encrypted layer. It needs a signature around it, or a MAC or tag
      under a pre-shared key or password.

lists:
  attributesOfLayer:
    [content-type, message-digest, content-hints, cms-algorithm-protection, signing-time, binary-signing-time]
