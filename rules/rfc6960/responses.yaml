version: 1
pack: rfc6960
description: OCSP responses. They are decoded apart from the package that carries them, so no profile imports this.

types:
  # How a SignedData carries one (RFC 5940 §3). Some software puts in a BasicOCSPResponse, under that type's identifier.
  OtherRevocationInfoFormat:
    cite: RFC 5652 §10.2.1
    sequence:
      otherRevInfoFormat: OBJECT IDENTIFIER
      otherRevInfo: { open: revocation-formats, by: otherRevInfoFormat }

  OCSPResponse:
    cite: RFC 6960 §4.2.1
    sequence:
      responseStatus:
        enumerated:
          { successful: 0, malformedRequest: 1, internalError: 2, tryLater: 3, sigRequired: 5, unauthorized: 6 }
      responseBytes:
        tag: 0
        explicit: true
        optional: true
        sequence:
          responseType: OBJECT IDENTIFIER
          response: { containing: revocation-formats, by: responseType }

  BasicOCSPResponse:
    tags: explicit
    sequence:
      tbsResponseData: ResponseData
      signatureAlgorithm: AlgorithmIdentifier
      signature: BIT STRING
      certs: { sequence-of: SignedObject, tag: 0, optional: true }

  ResponseData:
    tags: explicit
    sequence:
      version: { type: INTEGER, range: 0, tag: 0, default: 0 }
      responderID: ResponderID
      producedAt: GeneralizedTime
      responses: { sequence-of: SingleResponse }
      responseExtensions: { type: X509Extensions, tag: 1, optional: true }

  ResponderID:
    tags: explicit
    choice:
      byName: { type: Name, tag: 1 }
      byKey: { type: OCTET STRING, tag: 2 }

  SingleResponse:
    tags: explicit
    sequence:
      certID: CertID
      certStatus: CertStatus
      thisUpdate: GeneralizedTime
      nextUpdate: { type: GeneralizedTime, tag: 0, optional: true }
      singleExtensions: { type: X509Extensions, tag: 1, optional: true }

  CertID:
    cite: RFC 6960 §4.1.1
    sequence:
      hashAlgorithm: AlgorithmIdentifier
      issuerNameHash: OCTET STRING
      issuerKeyHash: OCTET STRING
      serialNumber: INTEGER

  CertStatus:
    choice:
      good: { type: "NULL", tag: 0 }
      revoked:
        tag: 1
        sequence:
          revocationTime: GeneralizedTime
          revocationReason: { type: CRLReason, tag: 0, explicit: true, optional: true }
      unknown: { type: "NULL", tag: 2 }

tables:
  revocation-formats:
    ocspResponse: { oid: 1.3.6.1.5.5.7.16.2, type: OCSPResponse }
    ocspBasic: { oid: 1.3.6.1.5.5.7.48.1.1, type: BasicOCSPResponse }
