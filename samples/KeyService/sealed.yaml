version: 1
pack: key-service-sealed
description: For the validator that decrypts nothing. It writes the error that is sent if the package is not accepted.
imports: [policy.yaml]

rules:
  - id: key-service-sealed.encrypted
    cite: RFC 7906 §32
    each: layer
    assert: "!layer.encrypts"
    error: decryptFailure
    message: The sender is not told what became of this ciphertext.
