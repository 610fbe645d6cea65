version: 1
pack: rfc5652
stage: syntax

content-types:
  signed-data: { oid: 1.2.840.113549.1.7.2, type: SignedData, mechanism: signature }

types:
  SignedData:
    cite: RFC 5652 §5.1
    error: badSignedData
    sequence:
      version: INTEGER
      digestAlgorithms: { set-of: AlgorithmIdentifier }
      encapContentInfo: EncapsulatedContentInfo
      certificates: { type: CarriedCertificates, tag: 0, optional: true, role: certificates }
      crls: { type: RevocationInfoChoices, tag: 1, optional: true, role: crls }
      signerInfos:
        set-of: { type: SignerInfo, role: signer, error: badSignerInfo }

  SignerInfo:
    cite: RFC 5652 §5.3
    sequence:
      version: INTEGER
      sid: { type: SignerIdentifier, role: signer-id }
      digestAlgorithm: { type: AlgorithmIdentifier, role: digest-algorithm }
      signedAttrs: { type: SignedAttributes, tag: 0, optional: true, attributes: signed, role: signed-part }
      signatureAlgorithm: { type: AlgorithmIdentifier, role: algorithm }
      signature: { type: OCTET STRING, role: check }
      unsignedAttrs: { type: Attributes, tag: 1, optional: true, attributes: unsigned, error: badUnsignedAttrs }

  SignedAttributes: { type: Attributes, der: true, error: badSignedAttrs }

  SignerIdentifier:
    choice:
      issuerAndSerialNumber: IssuerAndSerialNumber
      subjectKeyIdentifier: { type: OCTET STRING, tag: 0 }

expressions:
  signedDataVersion: >-
    value.?certificates.orValue([]).exists(c, has(c.other)) || value.?crls.orValue([]).exists(c, has(c.other)) ? 5
    : value.?certificates.orValue([]).exists(c, has(c.v2AttrCert)) ? 4
    : value.?certificates.orValue([]).exists(c, has(c.v1AttrCert)) || value.signerInfos.exists(s, s.version == 3)
      || value.encapContentInfo.eContentType != 'data' ? 3
    : 1

rules:
  - id: rfc5652.signed-data.version
    cite: RFC 5652 §5.1
    each: SignedData
    assert: value.version == signedDataVersion
    error: badSignedData
    message: The version is {value.version}, but for these contents it must be {signedDataVersion}.

  - id: rfc5652.signed-data.no-signers
    cite: RFC 5652 §5.2
    each: SignedData
    when: size(value.signerInfos) == 0
    assert: value.encapContentInfo.eContentType == 'data' && !has(value.encapContentInfo.eContent)
    error: missingSignature
    message: There are no signers. Such a SignedData may carry only certificates and CRLs, not content.

  - id: rfc5652.signed-data.digest-algorithms
    cite: RFC 5652 §5.1
    each: SignedData
    when: size(value.signerInfos) > 0
    assert: >-
      sets.contains(value.digestAlgorithms.map(a, a.algorithm), value.signerInfos.map(s, s.digestAlgorithm.algorithm))
    severity: warning
    error: mismatchedDigestAlg
    message: digestAlgorithms does not list the hash of every signer, which a one-pass reader needs.

  - id: rfc5652.certificates.readable
    cite: RFC 5652 §10.2.2
    each: layer
    assert: layer.unreadableCertificates == 0
    error: badCertificate
    message: "{layer.unreadableCertificates} of the certificates that this layer carries cannot be parsed."

  - id: rfc5652.signer.version
    cite: RFC 5652 §5.3
    each: SignerInfo
    assert: "value.version == (has(value.sid.subjectKeyIdentifier) ? 3 : 1)"
    error: badSignerInfo
    message: The version is {value.version}. It must be 1 with issuerAndSerialNumber, and 3 with subjectKeyIdentifier.

  - id: rfc5652.signer.attributes
    cite: RFC 5652 §5.3
    each: signer
    when: "!signer.counter && has(layer.contentType) && layer.contentType != 'data'"
    assert: signer.hasAttributes
    error: missingSignedAttributes
    waivable: false
    message: There are no signed attributes, so nothing protects the content type {layer.contentType}.

  - id: rfc5652.signer.content-type
    cite: RFC 5652 §5.3
    each: signer
    when: signer.hasAttributes && !signer.counter
    requires: [content-type]
    error: missingSignedAttributes

  - id: rfc5652.signer.message-digest
    cite: RFC 5652 §5.3, §11.4
    each: signer
    when: signer.hasAttributes
    requires: [message-digest]
    error: missingSignedAttributes
    waivable: false
