version: 1
pack: rfc5652
description: What opening an encrypted or MAC-protected layer showed. None of these can be waived.
stage: cryptography

expressions:
  wrongSecretSize(misfit): >-
    'has ' + string(misfit.bytes) + ' bytes, but ' + misfit.algorithm + ' needs ' + string(misfit.needed)
    + '. A secret is the bytes of the key themselves: not hex or base64, and with no line end.'

rules:
  - id: rfc5652.decryption.ciphertext
    cite: RFC 5652 §6.1
    each: layer
    assert: layer.state != 'no-ciphertext'
    error: missingCiphertext
    waivable: false
    message: The encrypted content is absent.

  - id: rfc5652.decryption.cipher
    cite: RFC 5652 §6.1
    each: layer
    when: has(layer.cipher)
    assert: layer.state != 'unknown-cipher'
    error: badEncryptAlgorithm
    waivable: false
    message: The cipher {layer.cipher} is not supported, or its parameters are missing.

  - id: rfc5652.decryption.no-place-for-tag
    cite: RFC 5083 §1
    each: layer
    when: has(layer.cipher) && layer.mechanism == 'encryption'
    assert: layer.state != 'wrong-cipher-kind'
    error: badEncryptAlgorithm
    waivable: false
    message: >-
      {layer.cipher} has an authentication tag, and {layer.form} has no field for one. The sender must use
      AuthEnvelopedData.

  - id: rfc5652.decryption.recipient
    cite: RFC 5652 §6.2
    each: layer
    assert: layer.state != 'no-recipient'
    error: noMatchingRecipientInfo
    waivable: false
    sets-aside: true
    message: >-
      None of the receiver's keys fits any recipient of this layer.{layer.unsupported == '' ? ''
      : ' One of them uses ' + layer.unsupported + ', which is not supported.'}

  - id: rfc5652.decryption.named-key
    cite: RFC 6032 §3
    each: layer
    assert: layer.state != 'no-key'
    error: noDecryptKey
    waivable: false
    sets-aside: true
    message: The receiver does not hold the key that this layer names, or it names none and each secret has an id.

  - id: rfc5652.decryption.ambiguous-key
    cite: RFC 6032 §3
    each: layer
    assert: layer.state != 'ambiguous-key'
    error: ambiguousDecrypt
    waivable: false
    message: More than one of the receiver's secrets seems to decrypt this layer, and nothing says which is meant.

  - id: rfc5652.decryption.key-wrap
    cite: RFC 5652 §6.2
    each: layer
    assert: layer.state != 'unknown-key-wrap'
    error: unsupportedKeyWrapAlgorithm
    waivable: false
    message: The content key is wrapped for this receiver with {layer.unsupported}, which is not supported.

  - id: rfc5652.decryption.key-management
    cite: RFC 5652 §6.2
    each: layer
    assert: layer.state != 'unknown-key-management'
    error: unsupportedParameters
    waivable: false
    message: The receiver's recipient uses {layer.unsupported}, which is not supported.

  # Telling a bad key from bad padding would help an attacker (RFC 3218). So the message turns only on what is known
  # before any key is tried.
  - id: rfc5652.decryption.succeeds
    cite: RFC 5652 §6.3
    each: layer
    assert: layer.state != 'decryption-failed'
    error: decryptFailure
    waivable: false
    message: >-
      {has(layer.misfit) ? "The receiver's secret for this layer " + wrongSecretSize(layer.misfit)
        : layer.passwordEndsInBlank
        ? "This layer does not decrypt. The receiver's password ends in blanks, which count as part of it."
        : "This layer does not decrypt with the receiver's key."}
