version: 1
pack: encoding
description: Faults that real software makes. Each gets a finding that says what went wrong.
stage: syntax

lookalikes:
  an X.509 certificate: Certificate
  an X.509 CRL or a certification request: SignedObject
  "a PKCS #12 key store": PFX
  "an encrypted PKCS #8 private key": EncryptedPrivateKeyInfo
  "a PKCS #1 RSA private key":
    sequence:
      version: { type: INTEGER, range: 0..1 }
      modulus: INTEGER
      publicExponent: INTEGER
      privateExponent: INTEGER
      prime1: INTEGER
      prime2: INTEGER
      exponent1: INTEGER
      exponent2: INTEGER
      coefficient: INTEGER
      otherPrimeInfos: { type: SEQUENCE, optional: true }
  "a PKCS #1 RSA public key or Diffie-Hellman parameters": { sequence-of: INTEGER, size: 2 }
  a DSA private key in OpenSSL's form: { sequence-of: INTEGER, size: 6 }
  a SEC 1 elliptic-curve private key:
    sequence:
      version: { type: INTEGER, range: 1 }
      privateKey: OCTET STRING
      parameters: { type: ANY, tag: 0, optional: true }
      publicKey: { type: BIT STRING, tag: 1, explicit: true, optional: true }
  a public key (SubjectPublicKeyInfo):
    sequence: { algorithm: SEQUENCE, subjectPublicKey: BIT STRING }
  an RFC 3161 time-stamp response:
    sequence:
      status:
        sequence:
          status: { type: INTEGER, range: 0..5 }
          statusString: { sequence-of: UTF8String, optional: true }
          failInfo: { type: BIT STRING, optional: true }
      timeStampToken: { type: ContentInfo, optional: true }
  an RFC 3161 time-stamp request:
    sequence:
      version: { type: INTEGER, range: 1 }
      messageImprint:
        sequence: { hashAlgorithm: SEQUENCE, hashedMessage: OCTET STRING }
      reqPolicy: { type: OBJECT IDENTIFIER, optional: true }
      nonce: { type: INTEGER, optional: true }
      certReq: { type: BOOLEAN, optional: true }
      extensions: { type: SEQUENCE, tag: 0, optional: true }
  an OCSP response:
    sequence:
      responseStatus:
        enumerated: { successful: 0, malformed: 1, internalError: 2, tryLater: 3, sigRequired: 5, unauthorized: 6 }
      responseBytes: { type: SEQUENCE, tag: 0, explicit: true, optional: true }

types:
  PFX:
    sequence:
      version: { type: INTEGER, range: 3 }
      authSafe: SEQUENCE
      macData: { type: SEQUENCE, optional: true }

  EncryptedPrivateKeyInfo:
    sequence:
      encryptionAlgorithm: AlgorithmIdentifier
      encryptedData: OCTET STRING

rules:
  - id: encoding.pkcs7-content
    cite: RFC 5652 §5.2.1
    fault: malformed
    instead-of: encoding.malformed
    when: fault.field == 'eContent' && fault.found == 'SEQUENCE'
    error: badEncapContent
    waivable: false
    message: The content stands bare, as in PKCS#7. CMS wraps it in an OCTET STRING, and signs that string's contents.

  - id: encoding.extra-octet-string
    cite: RFC 5652 §5.2, §6.3
    fault: malformed
    instead-of: encoding.malformed
    when: fault.wholeContent && fault.found == 'OCTET STRING'
    error: decodeFailure
    waivable: false
    message: >-
      The {fault.field} is wrapped in one OCTET STRING too many. The sender must sign or encrypt the content's own
      encoding.

  - id: encoding.extra-content-info
    cite: RFC 5652 §5.2, §6.1
    fault: malformed
    instead-of: encoding.malformed
    when: fault.found == 'ContentInfo'
    error: by-place
    waivable: false

  - id: encoding.bare-nonce
    cite: RFC 5084 §3
    fault: malformed
    instead-of: encoding.malformed
    when: fault.field in aeadNames && fault.found == 'OCTET STRING'
    error: unsupportedParameters
    waivable: false
    message: >-
      The parameters of {fault.field} are a bare nonce. They must be a SEQUENCE of the nonce and the tag's length.

  - id: encoding.public-key-constructed
    cite: RFC 5958 §2
    fault: malformed
    instead-of: encoding.malformed
    when: fault.field == 'publicKey' && fault.found == 'constructed [1]'
    error: badKeyPackage
    waivable: false
    message: The publicKey is tagged as constructed (A1), but holds bare bits. Its tag is implicit, so it must be 81.

  # A1 around a whole BIT STRING happens to be valid BER for the same bits, so this one can be read.
  - id: encoding.public-key-explicit
    cite: RFC 5958 §2
    fault: not-der
    instead-of: encoding.der
    when: fault.field == 'publicKey'
    severity: warning
    error: derEncodingNotUsed
    message: >-
      {fault.found == 'constructed [1]'
        ? 'The publicKey is tagged as constructed (A1), as if its tag were explicit. Many readers take only 81.'
        : fault.message}

  # The next two are undone, so that all inside is checked, and an override may lower them.
  #
  # This one is about the layer inside, so that it counts as an error in the plaintext's frame: unless a source has
  # signed around the ciphertext, the answer is that to bad padding.
  - id: encoding.pkcs7-plaintext
    cite: RFC 5652 §6.3
    each: layer
    assert: "!layer.headerless"
    error: decodeFailure
    message: >-
      This content was encrypted without the tag and length of its SEQUENCE, as in PKCS#7 (RFC 2315 §10.3) and by .NET's
      EnvelopedCms. CMS encrypts the whole encoding. They were put back, and the content was checked.

  - id: encoding.null-wrap-parameters
    cite: RFC 5753 §7.2
    each: recipient
    assert: "!recipient.derivedWithNull"
    error: unsupportedParameters
    message: >-
      The sender derived this recipient's key as if the key wrap had NULL parameters, but sent it with none, as
      BouncyCastle for C# does. The key was derived in the same way, and the content key unwrapped.

lists:
  aeadNames: [aes128-gcm, aes192-gcm, aes256-gcm, aes128-ccm, aes192-ccm, aes256-ccm]
