version: 1
pack: rfc5652
stage: syntax

content-types:
  enveloped-data: { oid: 1.2.840.113549.1.7.3, type: EnvelopedData, mechanism: encryption }

types:
  EnvelopedData:
    cite: RFC 5652 §6.1
    error: badEnvelopedData
    sequence:
      version: INTEGER
      originatorInfo: { type: OriginatorInfo, tag: 0, optional: true }
      recipientInfos: RecipientInfos
      encryptedContentInfo: EncryptedContentInfo
      unprotectedAttrs: { type: UnprotectedAttributes, tag: 1, optional: true, attributes: unprotected }

  UnprotectedAttributes: { type: Attributes, error: badAttributes }

  OriginatorInfo:
    sequence:
      certs: { type: CarriedCertificates, tag: 0, optional: true, role: certificates }
      crls: { type: RevocationInfoChoices, tag: 1, optional: true, role: crls }

  EncryptedContentInfo:
    cite: RFC 5652 §6.1
    error: badEncryptContent
    sequence:
      contentType: { type: OBJECT IDENTIFIER, role: content-type }
      contentEncryptionAlgorithm: { type: AlgorithmIdentifier, role: cipher }
      encryptedContent: { type: OCTET STRING, tag: 0, optional: true, role: ciphertext, secret: true }

  RecipientInfos:
    set-of: { type: RecipientInfo, role: recipient }
    size: 1..MAX

  # A reader must pass over alternatives that it does not know (§6.2).
  RecipientInfo:
    extensible: true
    choice:
      ktri: KeyTransRecipientInfo
      kari: { type: KeyAgreeRecipientInfo, tag: 1 }
      kekri: { type: KEKRecipientInfo, tag: 2 }
      pwri: { type: PasswordRecipientInfo, tag: 3 }
      ori: { type: OtherRecipientInfo, tag: 4 }

  KeyTransRecipientInfo:
    cite: RFC 5652 §6.2.1
    error: badKeyTransRecipientInfo
    sequence:
      version: INTEGER
      rid: SignerIdentifier
      keyEncryptionAlgorithm: AlgorithmIdentifier
      encryptedKey: OCTET STRING

  KeyAgreeRecipientInfo:
    cite: RFC 5652 §6.2.2
    error: badKeyAgreeRecipientInfo
    sequence:
      version: INTEGER
      originator:
        tag: 0
        choice:
          issuerAndSerialNumber: IssuerAndSerialNumber
          subjectKeyIdentifier: { type: OCTET STRING, tag: 0 }
          originatorKey:
            tag: 1
            sequence: { algorithm: AlgorithmIdentifier, publicKey: BIT STRING }
      ukm: { type: OCTET STRING, tag: 1, explicit: true, optional: true }
      keyEncryptionAlgorithm: AlgorithmIdentifier
      recipientEncryptedKeys: { sequence-of: RecipientEncryptedKey }

  RecipientEncryptedKey:
    sequence:
      rid:
        choice:
          issuerAndSerialNumber: IssuerAndSerialNumber
          rKeyId:
            tag: 0
            sequence:
              subjectKeyIdentifier: OCTET STRING
              date: { type: GeneralizedTime, optional: true }
              other: { type: OtherKeyAttribute, optional: true }
      encryptedKey: OCTET STRING

  KEKRecipientInfo:
    cite: RFC 5652 §6.2.3
    error: badKEKRecipientInfo
    sequence:
      version: INTEGER
      kekid:
        sequence:
          keyIdentifier: OCTET STRING
          date: { type: GeneralizedTime, optional: true }
          other: { type: OtherKeyAttribute, optional: true }
      keyEncryptionAlgorithm: AlgorithmIdentifier
      encryptedKey: OCTET STRING

  PasswordRecipientInfo:
    cite: RFC 5652 §6.2.4
    sequence:
      version: INTEGER
      keyDerivationAlgorithm: { type: AlgorithmIdentifier, tag: 0, optional: true }
      keyEncryptionAlgorithm: AlgorithmIdentifier
      encryptedKey: OCTET STRING

  OtherRecipientInfo:
    cite: RFC 5652 §6.2.5
    sequence:
      oriType: OBJECT IDENTIFIER
      oriValue: { open: other-recipients, by: oriType }

expressions:
  originatorHasOther: >-
    value.?originatorInfo.?certs.orValue([]).exists(c, has(c.other))
    || value.?originatorInfo.?crls.orValue([]).exists(c, has(c.other))
  originatorHasV2AttrCert: value.?originatorInfo.?certs.orValue([]).exists(c, has(c.v2AttrCert))
  envelopedDataVersion: >-
    originatorHasOther ? 4
    : originatorHasV2AttrCert || value.recipientInfos.exists(r, has(r.pwri) || has(r.ori)) ? 3
    : !has(value.originatorInfo) && !has(value.unprotectedAttrs)
      && value.recipientInfos.all(r, has(r.ktri) && r.ktri.version == 0) ? 0
    : 2

rules:
  - id: rfc5652.enveloped-data.version
    cite: RFC 5652 §6.1
    each: EnvelopedData
    assert: value.version == envelopedDataVersion
    error: badEnvelopedData
    message: The version is {value.version}, but for these contents it must be {envelopedDataVersion}.

  - id: rfc5652.key-transport.version
    cite: RFC 5652 §6.2.1
    each: KeyTransRecipientInfo
    assert: "value.version == (has(value.rid.subjectKeyIdentifier) ? 2 : 0)"
    error: badKeyTransRecipientInfo
    message: The version is {value.version}. It must be 0 with issuerAndSerialNumber, and 2 with subjectKeyIdentifier.

  - id: rfc5652.key-agreement.version
    cite: RFC 5652 §6.2.2
    each: KeyAgreeRecipientInfo
    assert: value.version == 3
    error: badKeyAgreeRecipientInfo
    message: The version is {value.version}, but must be 3.

  - id: rfc5652.kek.version
    cite: RFC 5652 §6.2.3
    each: KEKRecipientInfo
    assert: value.version == 4
    error: badKEKRecipientInfo
    message: The version is {value.version}, but must be 4.

  - id: rfc5652.password.version
    cite: RFC 5652 §6.2.4
    each: PasswordRecipientInfo
    assert: value.version == 0
    error: by-place
    message: The version is {value.version}, but must be 0.
