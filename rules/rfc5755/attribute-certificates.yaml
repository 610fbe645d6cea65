version: 1
pack: rfc5755
description: Attribute certificates, as attributes and layers carry them. They are decoded, and never relied on.

types:
  AttributeCertificate:
    cite: RFC 5755 §4.1
    sequence:
      acinfo:
        sequence:
          version: { type: INTEGER, names: { v2: 1 }, range: 1 }
          holder: AttCertHolder
          issuer:
            choice:
              v1Form: GeneralNames
              v2Form: { type: AttCertV2Form, tag: 0 }
          signature: CertificateAlgorithm
          serialNumber: INTEGER
          attrCertValidityPeriod: AttCertValidityPeriod
          attributes: { sequence-of: DirectoryAttribute }
          issuerUniqueID: { type: BIT STRING, optional: true }
          extensions: { sequence-of: Extension, size: 1..MAX, optional: true }
      signatureAlgorithm: CertificateAlgorithm
      signatureValue: BIT STRING

  AttributeCertificateV1:
    cite: RFC 5652 §12.2
    sequence:
      acInfo:
        sequence:
          version: { type: INTEGER, names: { v1: 0 }, default: v1 }
          subject:
            tags: explicit
            choice:
              baseCertificateID: { type: IssuerSerial, tag: 0 }
              subjectName: { type: GeneralNames, tag: 1 }
          issuer: GeneralNames
          signature: CertificateAlgorithm
          serialNumber: INTEGER
          attCertValidityPeriod: AttCertValidityPeriod
          attributes: { sequence-of: DirectoryAttribute }
          issuerUniqueID: { type: BIT STRING, optional: true }
          extensions: { sequence-of: Extension, size: 1..MAX, optional: true }
      signatureAlgorithm: CertificateAlgorithm
      signature: BIT STRING

  AttCertHolder:
    sequence:
      baseCertificateID: { type: IssuerSerial, tag: 0, optional: true }
      entityName: { type: GeneralNames, tag: 1, optional: true }
      objectDigestInfo: { type: ObjectDigestInfo, tag: 2, optional: true }

  AttCertV2Form:
    sequence:
      issuerName: { type: GeneralNames, optional: true }
      baseCertificateID: { type: IssuerSerial, tag: 0, optional: true }
      objectDigestInfo: { type: ObjectDigestInfo, tag: 1, optional: true }

  IssuerSerial:
    sequence:
      issuer: GeneralNames
      serial: INTEGER
      issuerUID: { type: BIT STRING, optional: true }

  ObjectDigestInfo:
    sequence:
      digestedObjectType: { enumerated: { publicKey: 0, publicKeyCert: 1, otherObjectTypes: 2 } }
      otherObjectTypeID: { type: OBJECT IDENTIFIER, optional: true }
      digestAlgorithm: CertificateAlgorithm
      objectDigest: BIT STRING

  AttCertValidityPeriod:
    sequence: { notBeforeTime: GeneralizedTime, notAfterTime: GeneralizedTime }

  # Not Attribute: these are no attributes of CMS, and the rules about those leave them alone.
  DirectoryAttribute:
    sequence:
      type: OBJECT IDENTIFIER
      values: { set-of: ANY, size: 1..MAX }
