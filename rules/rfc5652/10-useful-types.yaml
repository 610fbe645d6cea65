version: 1
pack: rfc5652
types:
  IssuerAndSerialNumber:
    sequence: { issuer: Name, serialNumber: INTEGER }

  CertificateChoices:
    cite: RFC 5652 §10.2.2
    choice:
      certificate: Certificate
      extendedCertificate: { type: ExtendedCertificate, tag: 0 }
      v1AttrCert: { type: AttributeCertificateV1, tag: 1 }
      v2AttrCert: { type: AttributeCertificate, tag: 2 }
      other: { type: OtherCertificateFormat, tag: 3 }

  ExtendedCertificate:
    cite: RFC 5652 §12.1
    sequence:
      extendedCertificateInfo:
        sequence:
          version: INTEGER
          certificate: Certificate
          attributes: { set-of: DirectoryAttribute, size: 1..MAX }
      signatureAlgorithm: CertificateAlgorithm
      signature: BIT STRING

  OtherKeyAttribute:
    cite: RFC 5652 §10.2.7
    sequence:
      keyAttrId: OBJECT IDENTIFIER
      keyAttr: { type: ANY, optional: true }

  OtherCertificateFormat:
    sequence: { otherCertFormat: OBJECT IDENTIFIER, otherCert: ANY }

  CertificateSet: { set-of: CertificateChoices }

  # A CertificateSet that a layer carries for its signers. Only X.509 certificates are used, and nothing here is handed
  # to a device, so the frames of the others are enough.
  CarriedCertificates:
    cite: RFC 5652 §10.2.3
    error: badCertificate
    set-of:
      choice:
        certificate: SignedObject
        extendedCertificate: { type: SEQUENCE, tag: 0 }
        v1AttrCert: { type: SEQUENCE, tag: 1 }
        v2AttrCert: { type: SEQUENCE, tag: 2 }
        other: { type: OtherCertificateFormat, tag: 3 }

  RevocationInfoChoices:
    cite: RFC 5652 §10.2.1
    set-of:
      choice:
        crl: SignedObject
        other:
          tag: 1
          sequence: { otherRevInfoFormat: OBJECT IDENTIFIER, otherRevInfo: ANY }
