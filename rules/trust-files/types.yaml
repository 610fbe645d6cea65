version: 1
pack: trust-files
description: The files that a receiver's anchors, certificates and CRLs come in. No profile imports this.

types:
  TrustAnchorContentInfo:
    cite: RFC 5914 §3
    sequence:
      contentType: OBJECT IDENTIFIER
      content: { type: TrustAnchorList, tag: 0, explicit: true }

  TrustAnchorList: { sequence-of: TrustAnchorChoice, size: 1..MAX }

  # The certificates are decoded on their own, as X509Certificate.
  TrustAnchorChoice:
    choice:
      certificate: SignedObject
      tbsCert: { type: SEQUENCE, tag: 1, explicit: true }
      taInfo: { type: TrustAnchorInfo, tag: 2, explicit: true }

  TrustAnchorInfo:
    cite: RFC 5914 §2
    sequence:
      version: { type: INTEGER, default: 1 }
      pubKey: SubjectPublicKeyInfo
      keyId: OCTET STRING
      taTitle: { type: UTF8String, optional: true }
      certPath: { type: CertPathControls, optional: true }
      exts: { type: X509Extensions, tag: 1, explicit: true, optional: true }
      taTitleLangTag: { type: UTF8String, tag: 2, optional: true }

  CertPathControls:
    sequence:
      taName: Name
      certificate: { type: SignedObject, tag: 0, optional: true }
      policySet: { type: CertificatePolicies, tag: 1, optional: true }
      policyFlags: { type: BIT STRING, tag: 2, optional: true }
      nameConstr: { type: NameConstraints, tag: 3, optional: true }
      pathLenConstraint: { type: INTEGER, range: 0..MAX, tag: 4, optional: true }

  # A SignedData that only carries things: a .p7b file, or what EST's /cacerts gives (RFC 7030 §4.1.3).
  CertsOnly:
    sequence:
      contentType: OBJECT IDENTIFIER
      content:
        tag: 0
        explicit: true
        sequence:
          version: INTEGER
          digestAlgorithms: SET
          encapContentInfo: SEQUENCE
          certificates: { set-of: ANY, tag: 0, optional: true }
          crls: { set-of: ANY, tag: 1, optional: true }
          signerInfos: { set-of: SEQUENCE }

  # What follows the certificate in OpenSSL's TRUSTED CERTIFICATE.
  TrustSettings:
    sequence:
      trust: { sequence-of: OBJECT IDENTIFIER, optional: true }
      reject: { sequence-of: OBJECT IDENTIFIER, tag: 0, optional: true }
      alias: { type: UTF8String, optional: true }
      keyid: { type: OCTET STRING, optional: true }
      other: { type: SEQUENCE, tag: 1, optional: true }
