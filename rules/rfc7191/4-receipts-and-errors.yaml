version: 1
pack: rfc7191
content-types:
  key-package-receipt: { oid: 2.16.840.1.101.2.1.2.78.3, type: KeyPackageReceipt, mechanism: receipt }
  key-package-error: { oid: 2.16.840.1.101.2.1.2.78.6, type: KeyPackageError, mechanism: error }

types:
  KeyPackageReceipt:
    cite: RFC 7191 §4
    error: decodeFailure
    der: true
    sequence:
      version: { type: INTEGER, default: 2 }
      receiptOf: KeyPkgIdentifier
      receivedBy: SIREntityName

  KeyPackageError:
    cite: RFC 7191 §5
    error: decodeFailure
    der: true
    sequence:
      version: { type: INTEGER, default: 2 }
      errorOf: { type: KeyPkgIdentifier, tag: 0, optional: true }
      errorBy: SIREntityName
      errorCode:
        choice:
          enum: { enumerated: errors, extensible: true }
          oid: OBJECT IDENTIFIER

  KeyPkgIdentifier:
    choice:
      pkgID: OCTET STRING
      attribute:
        sequence:
          type: OBJECT IDENTIFIER
          value: { open: attributes, by: type }

expressions:
  answerIsSigned: layer.enclosing.exists(around, around.type == 'signed-data' && size(around.signers) > 0)
  answerProtection: layer.enclosing.filter(around, around.encrypts || size(around.signers) > 0)

rules:
  - id: rfc7191.receipt.version
    cite: RFC 7191 §4
    each: KeyPackageReceipt
    assert: value.version == 2
    stage: syntax
    error: versionNumberMismatch
    message: The version is {value.version}, but must be 2.

  - id: rfc7191.error.version
    cite: RFC 7191 §5
    each: KeyPackageError
    assert: value.version == 2
    stage: syntax
    error: versionNumberMismatch
    message: The version is {value.version}, but must be 2.

  - id: rfc7191.receipt.signed
    cite: RFC 7191 §4
    each: layer
    when: layer.type == 'key-package-receipt'
    assert: answerIsSigned
    stage: cryptography
    error: missingSignature
    message: A receipt must be signed.

  - id: rfc7191.error.signed
    cite: RFC 7191 §5
    each: layer
    when: layer.type == 'key-package-error'
    assert: answerIsSigned
    severity: warning
    error: missingSignature
    message: This error is not signed, so anyone could have sent it. Only a device that cannot sign may do that.

  - id: rfc7191.signed-before-encrypted
    cite: RFC 7191 §4, §5
    each: layer
    when: layer.mechanism in ['receipt', 'error'] && answerIsSigned
    assert: "!answerProtection[0].encrypts"
    stage: cryptography
    error: missingSignature
    message: This was encrypted and then signed. It must be signed first.

  - id: rfc7191.signing-time
    cite: RFC 7191 §4, §5
    each: signer
    when: >-
      !signer.counter && has(layer.contentType) && layer.contentType in ['key-package-receipt', 'key-package-error']
    requires: [binary-signing-time]
    severity: warning
    error: missingSignedAttributes
    message: A signer that has a clock should add binary-signing-time.

  - id: rfc7191.encrypted-in-cms
    cite: RFC 7191 §5
    each: layer
    when: layer.type == 'key-package-error'
    assert: >-
      layer.enclosing.all(around,
        !around.encrypts || around.type in ['enveloped-data', 'encrypted-data', 'auth-enveloped-data'])
    error: badEncryptContent
    message: An error may be encrypted only in EnvelopedData, EncryptedData or AuthEnvelopedData.
