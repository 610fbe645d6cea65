version: 1
pack: rfc5280
description: Certificates and names, as attributes carry them.

types:
  Name: { type: SEQUENCE, as: name }

  # A certificate or CRL that a layer carries. It is decoded apart, once for each distinct content.
  SignedObject:
    sequence:
      toBeSigned: SEQUENCE
      signatureAlgorithm: SEQUENCE
      signature: BIT STRING

  Certificate:
    sequence:
      tbsCertificate: TBSCertificate
      signatureAlgorithm: CertificateAlgorithm
      signature: BIT STRING

  TBSCertificate:
    sequence:
      version: { type: INTEGER, names: { v1: 0, v2: 1, v3: 2 }, tag: 0, explicit: true, default: v1 }
      serialNumber: INTEGER
      signature: CertificateAlgorithm
      issuer: Name
      validity:
        sequence: { notBefore: Time, notAfter: Time }
      subject: Name
      subjectPublicKeyInfo:
        sequence: { algorithm: CertificateAlgorithm, subjectPublicKey: BIT STRING }
      issuerUniqueID: { type: BIT STRING, tag: 1, optional: true }
      subjectUniqueID: { type: BIT STRING, tag: 2, optional: true }
      extensions: { sequence-of: Extension, size: 1..MAX, tag: 3, explicit: true, optional: true }

  # Not AlgorithmIdentifier, so that rules about a package's algorithms leave a delivered certificate's alone.
  CertificateAlgorithm:
    sequence:
      algorithm: OBJECT IDENTIFIER
      parameters: { type: ANY, optional: true }

  Extension:
    sequence:
      extnID: OBJECT IDENTIFIER
      critical: { type: BOOLEAN, default: false }
      extnValue: OCTET STRING

  Time:
    choice: { utcTime: UTCTime, generalTime: GeneralizedTime }
