version: 1
pack: rfc5652
types:
  IssuerAndSerialNumber:
    sequence: { issuer: Name, serialNumber: INTEGER }

  CertificateChoices:
    cite: RFC 5652 §10.2.2
    choice:
      certificate: Certificate
      extendedCertificate: { type: SEQUENCE, tag: 0 }
      v1AttrCert: { type: SEQUENCE, tag: 1 }
      v2AttrCert: { type: SEQUENCE, tag: 2 }
      other: { type: OtherCertificateFormat, tag: 3 }

  OtherCertificateFormat:
    sequence: { otherCertFormat: OBJECT IDENTIFIER, otherCert: ANY }

  CertificateSet: { set-of: CertificateChoices }

  # A CertificateSet that a layer carries for its signers.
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
