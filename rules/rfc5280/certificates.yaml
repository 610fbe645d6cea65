version: 1
pack: rfc5280
description: The certificates and CRLs that paths are built from, with their extensions.

types:
  # A Certificate whose algorithms' parameters and extensions are typed. It is the `value` of a certificate in rules.
  X509Certificate:
    cite: RFC 5280 §4.1
    sequence:
      tbsCertificate: X509TBSCertificate
      signatureAlgorithm: AlgorithmIdentifier
      signature: BIT STRING

  X509TBSCertificate:
    sequence:
      version: { type: INTEGER, names: { v1: 0, v2: 1, v3: 2 }, tag: 0, explicit: true, default: v1 }
      serialNumber: INTEGER
      signature: AlgorithmIdentifier
      issuer: Name
      validity:
        sequence: { notBefore: Time, notAfter: Time }
      subject: Name
      subjectPublicKeyInfo: SubjectPublicKeyInfo
      issuerUniqueID: { type: BIT STRING, tag: 1, optional: true }
      subjectUniqueID: { type: BIT STRING, tag: 2, optional: true }
      extensions: { type: X509Extensions, tag: 3, explicit: true, optional: true }

  SubjectPublicKeyInfo:
    sequence: { algorithm: AlgorithmIdentifier, subjectPublicKey: BIT STRING }

  X509Extensions:
    sequence-of:
      sequence:
        extnID: OBJECT IDENTIFIER
        critical: { type: BOOLEAN, default: false }
        extnValue: { containing: x509-extensions, by: extnID }

  AuthorityKeyIdentifier:
    sequence:
      keyIdentifier: { type: OCTET STRING, tag: 0, optional: true }
      authorityCertIssuer: { type: GeneralNames, tag: 1, optional: true }
      authorityCertSerialNumber: { type: INTEGER, tag: 2, optional: true }

  CertificatePolicies: { sequence-of: PolicyInformation, size: 1..MAX }

  PolicyInformation:
    sequence:
      policyIdentifier: OBJECT IDENTIFIER
      policyQualifiers:
        optional: true
        sequence-of:
          sequence: { policyQualifierId: OBJECT IDENTIFIER, qualifier: { type: ANY, optional: true } }

  PolicyMappings:
    sequence-of:
      sequence: { issuerDomainPolicy: OBJECT IDENTIFIER, subjectDomainPolicy: OBJECT IDENTIFIER }

  PolicyConstraints:
    sequence:
      requireExplicitPolicy: { type: SkipCerts, tag: 0, optional: true }
      inhibitPolicyMapping: { type: SkipCerts, tag: 1, optional: true }

  SkipCerts: { type: INTEGER, range: 0..MAX }

  BasicConstraints:
    sequence:
      cA: { type: BOOLEAN, default: false }
      pathLenConstraint: { type: INTEGER, range: 0..MAX, optional: true }

  NameConstraints:
    sequence:
      permittedSubtrees: { sequence-of: GeneralSubtree, size: 1..MAX, tag: 0, optional: true }
      excludedSubtrees: { sequence-of: GeneralSubtree, size: 1..MAX, tag: 1, optional: true }

  GeneralSubtree:
    sequence:
      base: GeneralName
      minimum: { type: INTEGER, range: 0..MAX, tag: 0, default: 0 }
      maximum: { type: INTEGER, range: 0..MAX, tag: 1, optional: true }

  CRLDistributionPoints:
    size: 1..MAX
    sequence-of:
      sequence:
        distributionPoint: { type: DistributionPointName, tag: 0, optional: true }
        reasons: { type: BIT STRING, tag: 1, optional: true }
        cRLIssuer: { type: GeneralNames, tag: 2, optional: true }

  DistributionPointName:
    choice:
      fullName: { sequence-of: PointName, size: 1..MAX, tag: 0 }
      nameRelativeToCRLIssuer: { type: SET, tag: 1 }

  # A GeneralName whose URI may have any bytes, as some authorities put their own name in it unescaped. The rules
  # rfc5280.certificate.point-ascii and rfc5280.crl.point-ascii say so.
  PointName:
    choice:
      otherName: { type: OtherName, tag: 0 }
      rfc822Name: { type: IA5String, tag: 1 }
      dNSName: { type: IA5String, tag: 2 }
      x400Address: { type: ORAddress, tag: 3 }
      directoryName: { type: Name, tag: 4, explicit: true }
      ediPartyName: { type: EDIPartyName, tag: 5 }
      uniformResourceIdentifier: { type: GeneralString, tag: 6 }
      iPAddress: { type: OCTET STRING, tag: 7 }
      registeredID: { type: OBJECT IDENTIFIER, tag: 8 }

  CertificateList:
    cite: RFC 5280 §5.1
    sequence:
      tbsCertList:
        sequence:
          version: { type: INTEGER, optional: true }
          signature: AlgorithmIdentifier
          issuer: Name
          thisUpdate: Time
          nextUpdate: { type: Time, optional: true }
          # There may be millions. They are indexed by serial number, and one is decoded when it is found.
          revokedCertificates: { type: SEQUENCE, optional: true }
          crlExtensions: { type: X509Extensions, tag: 0, explicit: true, optional: true }
      signatureAlgorithm: AlgorithmIdentifier
      signature: BIT STRING

  RevokedCertificate:
    sequence:
      userCertificate: INTEGER
      revocationDate: Time
      crlEntryExtensions: { type: X509Extensions, optional: true }

  CRLReason:
    enumerated:
      { unspecified: 0, keyCompromise: 1, cACompromise: 2, affiliationChanged: 3, superseded: 4,
        cessationOfOperation: 5, certificateHold: 6, removeFromCRL: 8, privilegeWithdrawn: 9, aACompromise: 10 }

  IssuingDistributionPoint:
    sequence:
      distributionPoint: { type: DistributionPointName, tag: 0, optional: true }
      onlyContainsUserCerts: { type: BOOLEAN, tag: 1, default: false }
      onlyContainsCACerts: { type: BOOLEAN, tag: 2, default: false }
      onlySomeReasons: { type: BIT STRING, tag: 3, optional: true }
      indirectCRL: { type: BOOLEAN, tag: 4, default: false }
      onlyContainsAttributeCerts: { type: BOOLEAN, tag: 5, default: false }

tables:
  x509-extensions:
    subjectKeyIdentifier: { oid: 2.5.29.14, type: OCTET STRING }
    keyUsage: { oid: 2.5.29.15, type: BIT STRING }
    subjectAltName: { oid: 2.5.29.17, type: GeneralNames }
    issuerAltName: { oid: 2.5.29.18, type: GeneralNames }
    basicConstraints: { oid: 2.5.29.19, type: BasicConstraints }
    cRLNumber: { oid: 2.5.29.20, type: INTEGER }
    reasonCode: { oid: 2.5.29.21, type: CRLReason }
    deltaCRLIndicator: { oid: 2.5.29.27, type: INTEGER }
    issuingDistributionPoint: { oid: 2.5.29.28, type: IssuingDistributionPoint }
    certificateIssuer: { oid: 2.5.29.29, type: GeneralNames }
    nameConstraints: { oid: 2.5.29.30, type: NameConstraints }
    cRLDistributionPoints: { oid: 2.5.29.31, type: CRLDistributionPoints }
    certificatePolicies: { oid: 2.5.29.32, type: CertificatePolicies }
    policyMappings: { oid: 2.5.29.33, type: PolicyMappings }
    authorityKeyIdentifier: { oid: 2.5.29.35, type: AuthorityKeyIdentifier }
    policyConstraints: { oid: 2.5.29.36, type: PolicyConstraints }
    extKeyUsage: { oid: 2.5.29.37, type: { sequence-of: OBJECT IDENTIFIER, size: 1..MAX } }
    freshestCRL: { oid: 2.5.29.46, type: CRLDistributionPoints }
    inhibitAnyPolicy: { oid: 2.5.29.54, type: SkipCerts }
    authorityInfoAccess: { oid: 1.3.6.1.5.5.7.1.1, type: { sequence-of: AccessDescription, size: 1..MAX } }

  x509-identifiers:
    anyPolicy: 2.5.29.32.0
    anyExtendedKeyUsage: 2.5.29.37.0
    serverAuth: 1.3.6.1.5.5.7.3.1
    clientAuth: 1.3.6.1.5.5.7.3.2
    codeSigning: 1.3.6.1.5.5.7.3.3
    emailProtection: 1.3.6.1.5.5.7.3.4
    timeStamping: 1.3.6.1.5.5.7.3.8
    OCSPSigning: 1.3.6.1.5.5.7.3.9
    documentSigning: 1.3.6.1.5.5.7.3.36
    commonName: 2.5.4.3
    countryName: 2.5.4.6
    organizationName: 2.5.4.10
    organizationalUnitName: 2.5.4.11
