version: 1
pack: rfc5652
description: What verifying a signer showed. None of these can be waived.
stage: cryptography

expressions:
  signsWithEd448: has(signer.algorithm) && signer.algorithm == 'ed448' && has(signer.digestAlgorithm)
  wrongSignatureForm: >-
    signer.signatureForm == 'raw'
    ? 'is r and s side by side, as PKCS #11 and .NET give them, but must be a DER SEQUENCE of the two'
    : 'is not a DER SEQUENCE of two positive INTEGERs, r and s'

rules:
  - id: rfc5652.signature.digest-algorithm
    cite: RFC 5652 §5.3
    each: signer
    assert: signer.signature != 'unknown-digest'
    error: badDigestAlgorithm
    waivable: false
    message: The signer's hash algorithm, {signer.hashName}, is not supported.

  - id: rfc5652.signature.algorithm
    cite: RFC 5652 §5.3
    each: signer
    when: has(signer.algorithm)
    assert: signer.signature != 'unknown-algorithm'
    error: badSignatureAlgorithm
    waivable: false
    message: The signature algorithm {signer.algorithm} is not supported.

  - id: rfc5652.signature.parameters
    cite: RFC 5652 §5.3
    each: signer
    when: has(signer.algorithm)
    assert: signer.signature != 'unsupported-parameters'
    error: unsupportedParameters
    waivable: false
    message: The parameters of {signer.scheme} are missing or not supported.

  - id: rfc5652.signature.same-hash
    cite: RFC 7191 §5
    each: signer
    when: has(signer.algorithm) && has(signer.digestAlgorithm)
    assert: signer.signature != 'mismatched-digest'
    error: mismatchedDigestAlg
    waivable: false
    message: The signer's hash is {signer.digestAlgorithm}, but {signer.scheme} uses another.

  - id: rfc5652.signature.ed25519-hash
    cite: RFC 8419 §3.1
    each: signer
    when: has(signer.algorithm) && signer.algorithm == 'ed25519' && has(signer.digestAlgorithm)
    assert: signer.digestAlgorithm == 'sha512'
    error: mismatchedDigestAlg
    message: The signer's hash is {signer.digestAlgorithm}, but with Ed25519 it must be sha512.

  - id: rfc5652.signature.ed448-hash
    cite: RFC 8419 §3.1, §3.2
    each: signer
    when: signsWithEd448 && signer.signature != 'mismatched-digest'
    assert: signer.digestAlgorithm in ['shake256', 'shake256-len']
    error: mismatchedDigestAlg
    message: The signer's hash is {signer.digestAlgorithm}, but with Ed448 it must be SHAKE256 of 512 bits.

  - id: rfc5652.signature.ed448-hash-identifier
    cite: RFC 8419 §3.1, §3.2
    each: signer
    when: signsWithEd448
    assert: "signer.digestAlgorithm != (signer.hasAttributes ? 'shake256' : 'shake256-len')"
    severity: warning
    error: mismatchedDigestAlg
    message: With Ed448, the hash is to be named shake256-len if there are signed attributes, and shake256 if not.

  - id: rfc5652.signature.certificate
    cite: RFC 5652 §5.6
    each: signer
    assert: signer.signature != 'no-certificate'
    error: missingCertificate
    waivable: false
    message: The signer's certificate is neither in the package nor among those given. Give it with --cert.

  - id: rfc5652.signature.valid
    cite: RFC 5652 §5.6
    each: signer
    when: has(signer.certificate)
    assert: signer.signature != 'invalid'
    error: signatureFailure
    waivable: false
    message: >-
      The signature {signer.signatureForm == 'standard' ? 'does not verify'
        : wrongSignatureForm + '. So it cannot be tried'} under the key of {signer.certificate}.

  - id: rfc5652.signature.message-digest
    cite: RFC 5652 §5.6
    each: signer
    assert: signer.digest != 'differs'
    error: badMessageDigest
    waivable: false
    message: The content is not the one that was signed; its hash differs from the message-digest attribute.

  - id: rfc5652.signer.distinct
    cite: RFC 5652 §5.1
    each: signer
    # A sender of signcryption signs once for each recipient (ITU-T X.894 §7.2.3).
    when: layer.mechanism != 'external'
    assert: "!signer.repeated"
    severity: warning
    error: badSignerInfo
    message: An earlier signer of this layer has the same key, so this one adds no authority.
