version: 1
pack: encryption
description: No verdict may tell someone without a key what a changed ciphertext decrypts to.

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
      decrypts to. It is refused as bad padding would be.
