version: 1
pack: rfc5652
stage: syntax

content-types:
  authenticated-data: { oid: 1.2.840.113549.1.9.16.1.2, type: AuthenticatedData, mechanism: mac }

types:
  AuthenticatedData:
    cite: RFC 5652 §9.1
    error: badAuthenticatedData
    sequence:
      version: INTEGER
      originatorInfo: { type: OriginatorInfo, tag: 0, optional: true }
      recipientInfos: RecipientInfos
      macAlgorithm: { type: AlgorithmIdentifier, role: algorithm }
      digestAlgorithm: { type: AlgorithmIdentifier, tag: 1, optional: true, role: digest-algorithm }
      encapContentInfo: EncapsulatedContentInfo
      authAttrs: { type: AuthAttributes, tag: 2, optional: true, attributes: authenticated, role: signed-part }
      mac: { type: OCTET STRING, role: check }
      unauthAttrs: { type: UnauthAttributes, tag: 3, optional: true, attributes: unauthenticated }

  AuthAttributes: { type: Attributes, der: true, error: badAuthAttrs }
  UnauthAttributes: { type: Attributes, error: badUnauthAttrs }

expressions:
  authenticatedDataVersion: "originatorHasOther ? 3 : originatorHasV2AttrCert ? 1 : 0"

rules:
  - id: rfc5652.authenticated-data.version
    cite: RFC 5652 §9.1
    each: AuthenticatedData
    assert: value.version == authenticatedDataVersion
    error: badAuthenticatedData
    message: The version is {value.version}, but for these contents it must be {authenticatedDataVersion}.

  - id: rfc5652.authenticated-data.attributes
    cite: RFC 5652 §9.1
    each: AuthenticatedData
    when: has(value.authAttrs) || value.encapContentInfo.eContentType != 'data'
    assert: "'content-type' in layer.attributes && 'message-digest' in layer.attributes"
    error: missingSignedAttributes
    waivable: false
    message: The authenticated attributes must have content-type and message-digest.

  - id: rfc5652.authenticated-data.digest-algorithm
    cite: RFC 5652 §9.1
    each: AuthenticatedData
    assert: has(value.digestAlgorithm) == has(value.authAttrs)
    error: badAuthenticatedData
    message: digestAlgorithm and authAttrs must be both present or both absent.

  - id: rfc5652.mac.algorithm
    cite: RFC 5652 §9.1
    each: layer
    when: has(layer.algorithm)
    assert: layer.state != 'unknown-mac'
    stage: cryptography
    error: badMACAlgorithm
    waivable: false
    message: The MAC algorithm {layer.algorithm} is not supported.

  - id: rfc5652.mac.valid
    cite: RFC 5652 §9.3
    each: layer
    assert: layer.state != 'bad-mac'
    stage: cryptography
    error: invalidMAC
    waivable: false
    message: The MAC does not verify with the receiver's key.
