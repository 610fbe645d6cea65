version: 1
pack: rfc5083
stage: syntax

content-types:
  auth-enveloped-data: { oid: 1.2.840.113549.1.9.16.1.23, type: AuthEnvelopedData, mechanism: authenticated-encryption }

types:
  AuthEnvelopedData:
    cite: RFC 5083 §2.1
    error: badAuthEnvelopedData
    sequence:
      version: INTEGER
      originatorInfo: { type: OriginatorInfo, tag: 0, optional: true }
      recipientInfos: RecipientInfos
      authEncryptedContentInfo: { type: EncryptedContentInfo, error: badEncapContent }
      authAttrs: { type: AuthAttributes, tag: 1, optional: true, attributes: auth-enveloped, role: signed-part }
      mac: { type: OCTET STRING, role: check }
      unauthAttrs: { type: UnauthAttributes, tag: 2, optional: true, attributes: unauthenticated }

rules:
  - id: rfc5083.version
    cite: RFC 5083 §2.1
    each: AuthEnvelopedData
    assert: value.version == 0
    error: badAuthEnvelopedData
    message: The version is {value.version}, but must be 0.

  # Without them, anyone can change the type of the content, so this comes before any fault of that.
  - id: rfc5083.attributes
    cite: RFC 5083 §2.1
    each: AuthEnvelopedData
    when: value.authEncryptedContentInfo.contentType != 'data'
    assert: has(value.authAttrs)
    stage: cryptography
    error: missingSignedAttributes
    message: Around anything but data, there must be authenticated attributes.

  - id: rfc5083.message-digest
    cite: RFC 5083 §2.1
    attribute: message-digest
    assert: location != 'auth-enveloped'
    severity: warning
    error: badAuthAttrs
    message: message-digest should not stand here, where it tells anyone the hash of the plaintext.

  - id: rfc5083.cipher
    cite: RFC 5083 §2.2
    each: layer
    when: has(layer.cipher) && layer.mechanism == 'authenticated-encryption'
    assert: layer.state != 'wrong-cipher-kind'
    stage: cryptography
    error: badEncryptAlgorithm
    waivable: false
    message: "{layer.cipher} does not authenticate, so it cannot be used in AuthEnvelopedData."

  # This shows without a key. With one, the tag could only fail to verify, which is the code that it has.
  - id: rfc5083.tag-length
    cite: RFC 5084 §3.1, §3.2
    each: AuthEnvelopedData
    when: has(layer.tagLength)
    assert: size(value.mac) == layer.tagLength
    stage: cryptography
    error: decryptFailure
    waivable: false
    message: >-
      The tag in mac has {size(value.mac)} bytes, but the cipher's aes-ICVlen declares {layer.tagLength}. They must be
      equal; where aes-ICVlen is left out, it is 12.
