version: 1
pack: x894
description: SigncryptedData. It stays sealed unless the embedder supplies an opener; see docs/x894.md.
stage: syntax

content-types:
  # The identifiers of clause 7, of X9.73 and of Annex B.
  signcrypted-data:
    { oid: [0.0.24.894.0.0, 1.2.840.10060.1.3, 0.0.24.894.1.0], type: SigncryptedData, mechanism: external }

tables:
  signcryption-modes:
    signcrypted-content: 1.3.133.16.840.9.73.4.1.1
    signcrypted-attributes: 1.3.133.16.840.9.73.4.1.2
    signcrypted-components: 1.3.133.16.840.9.73.4.1.3
    signcrypted-envelope: { oid: 1.3.133.16.840.9.73.4.1.4, type: NamedKeyEncryptedData }
  signcryption-manifests:
    xpath: { oid: 1.2.840.10060.1.3.1.0, type: { sequence-of: UTF8String, size: 1..MAX } }

attributes:
  signcrypted-envelope-key:
    oid: 1.3.133.16.840.9.73.4.1.4
    type: { type: OCTET STRING, secret: true }
    cite: ITU-T X.894 §7.2.4
    inherited: false

types:
  # The tags are those of automatic tagging, written out because two fields have two readings each: Annex A makes
  # certificates and CRLs OCTET STRINGs, and clause 7 makes them the sets of RFC 5652. The decoder tells an
  # OCTET STRING in chunks from a set by its first element.
  SigncryptedData:
    cite: ITU-T X.894 §7.1
    error: decodeFailure
    sequence:
      version: { type: INTEGER, tag: 0 }
      contentInformation: { type: ContentInformation, tag: 1 }
      certificates: { type: OCTET STRING, tag: 2, form: primitive, optional: true, role: certificates }
      certificateSet: { type: CarriedCertificates, tag: 2, form: constructed, optional: true, role: certificates }
      crls: { type: OCTET STRING, tag: 3, form: primitive, optional: true, role: crls }
      crlSet: { type: RevocationInfoChoices, tag: 3, form: constructed, optional: true, role: crls }
      signcrypters:
        tag: 4
        sequence-of: { type: Signcrypter, role: recipient }
        size: 1..MAX

  ContentInformation:
    cite: ITU-T X.894 §7.2
    tags: automatic
    sequence:
      mode: OBJECT IDENTIFIER
      content: { containing: signcryption-modes, by: mode, size: 1..MAX, optional: true }

  Signcrypter:
    cite: ITU-T X.894 §7.3
    tags: automatic
    sequence:
      version: INTEGER
      sids:
        tags: automatic
        sequence:
          sender: { type: SignerIdentifier, role: signer-id }
          recipient: { type: SignerIdentifier, role: recipient-id }
      signcryptedDataAlgorithm: { type: AlgorithmIdentifier, role: algorithm }
      # In the components mode this is partly plaintext, and it is what the message digest covers.
      signcryptionValue: { type: OCTET STRING, size: 1..MAX, role: signed-content, secret: true }
      signatureInformation: { type: SignatureInformation, optional: true, role: signer, error: badSignerInfo }
      unsigncryptedAttributes:
        { sequence-of: Attribute, size: 1..MAX, optional: true, attributes: unsigned, error: badUnsignedAttrs }

  SignatureInformation:
    tags: automatic
    sequence:
      signerIdentifier: { type: SignerIdentifier, optional: true, role: signer-id }
      signatureAlgorithm: { type: AlgorithmIdentifier, optional: true, role: algorithm }
      toBeSigned: { type: ToBeSigned, role: signed-part }
      signatureValue: { type: OCTET STRING, role: check }

  ToBeSigned:
    der: true
    tags: automatic
    sequence:
      signcryptedPartsManifest:
        tags: automatic
        sequence:
          name: OBJECT IDENTIFIER
          parts: { open: signcryption-manifests, by: name, optional: true }
      signedAttributes: { type: SignedAttributes, attributes: signed }

expressions:
  signcryptionMode: value.contentInformation.mode

rules:
  # Clause 7 sets each version to 1; Annex A names only 0.
  - id: x894.signcrypted-data.version
    cite: ITU-T X.894 §7.2, Annex A
    each: SigncryptedData
    assert: value.version in [0, 1] && value.signcrypters.all(s, s.version in [0, 1])
    error: versionNumberMismatch
    message: The versions of SigncryptedData and of each Signcrypter must be 1, or 0.

  # They are two readings of one field, and only one of them would be used.
  - id: x894.signcrypted-data.fields-once
    cite: ITU-T X.894 §7.1
    each: SigncryptedData
    assert: "!(has(value.certificates) && has(value.certificateSet)) && !(has(value.crls) && has(value.crlSet))"
    error: decodeFailure
    message: The certificates or the CRLs stand twice, as an OCTET STRING and as a set.

  - id: x894.mode.known
    cite: ITU-T X.894 §7.2
    each: SigncryptedData
    assert: >-
      signcryptionMode
      in ['signcrypted-content', 'signcrypted-attributes', 'signcrypted-components', 'signcrypted-envelope']
    error: unsupportedParameters
    message: The mode {signcryptionMode} is not known.

  - id: x894.mode.no-content
    cite: ITU-T X.894 §7.2.1, §7.2.2, §7.2.3
    each: SigncryptedData
    when: signcryptionMode in ['signcrypted-content', 'signcrypted-attributes', 'signcrypted-components']
    assert: "!has(value.contentInformation.content)"
    severity: warning
    error: badEncapContent
    message: In the mode {signcryptionMode}, content should be absent; nothing protects it.

  - id: x894.mode.no-signature
    cite: ITU-T X.894 §7.2.1, §7.2.2, §7.2.4
    each: SigncryptedData
    when: signcryptionMode in ['signcrypted-content', 'signcrypted-attributes', 'signcrypted-envelope']
    assert: "!value.signcrypters.exists(s, has(s.signatureInformation))"
    severity: warning
    error: badSignerInfo
    message: In the mode {signcryptionMode}, signatureInformation should be absent.

  - id: x894.content-mode.no-attributes
    cite: ITU-T X.894 §7.2.1
    each: SigncryptedData
    when: signcryptionMode == 'signcrypted-content' && layer.state == 'open'
    assert: "!layer.occurrences.exists(a, a.location == 'authenticated')"
    error: badAuthAttrs
    message: In the content mode there are no signcrypted attributes.

  - id: x894.attributes-mode.required
    cite: ITU-T X.894 §7.2.2
    each: SigncryptedData
    when: signcryptionMode == 'signcrypted-attributes' && layer.state == 'open'
    assert: "'content-type' in layer.attributes && 'message-digest' in layer.attributes"
    error: missingSignedAttributes
    message: In the attributes mode, the signcrypted attributes must have content-type and message-digest.

  - id: x894.components-mode.signed
    cite: ITU-T X.894 §7.2.3
    each: SigncryptedData
    when: signcryptionMode == 'signcrypted-components'
    assert: value.signcrypters.all(s, has(s.signatureInformation))
    error: missingSignature
    message: In the components mode, each signcrypter must sign the manifest.

  - id: x894.components-mode.manifest
    cite: ITU-T X.894 §7.2.3
    each: ToBeSigned
    when: value.signcryptedPartsManifest.name == 'xpath'
    assert: has(value.signcryptedPartsManifest.parts)
    error: badSignedAttrs
    message: The manifest must list the parts that are signcrypted.

  - id: x894.envelope-mode.content
    cite: ITU-T X.894 §7.2.4
    each: SigncryptedData
    when: signcryptionMode == 'signcrypted-envelope'
    assert: has(value.contentInformation.content)
    error: missingContent
    message: In the envelope mode, content must hold a NamedKeyEncryptedData.

  # On its own, a NamedKeyEncryptedData is a layer, and rfc5652.decryption.ciphertext says this.
  - id: x894.envelope-mode.ciphertext
    cite: ITU-T X.894 §7.2.4 c)
    each: NamedKeyEncryptedData
    when: layer.type == 'signcrypted-data'
    assert: has(value.encryptedContentInfo.encryptedContent)
    error: missingCiphertext
    message: In the envelope mode, the NamedKeyEncryptedData must carry the encrypted content.

  - id: x894.envelope-mode.required
    cite: ITU-T X.894 §7.2.4
    each: SigncryptedData
    when: signcryptionMode == 'signcrypted-envelope' && layer.state == 'open'
    assert: >-
      'message-digest' in layer.attributes
      && ('content-type' in layer.attributes || !('signcrypted-envelope-key' in layer.attributes))
    error: missingSignedAttributes
    message: >-
      In the envelope mode, the signcrypted attributes must have message-digest, and with the envelope key also
      content-type.

  # It holds the content key, so it may stand only among the attributes that an opener recovers.
  - id: x894.envelope-key.signcrypted
    cite: ITU-T X.894 §7.2.4
    attribute: signcrypted-envelope-key
    assert: location == 'authenticated' && layer.type == 'signcrypted-data'
    stage: placement
    error: invalidAttributeLocation
    message: The envelope key may stand only among signcrypted attributes.
