version: 1
pack: rfc5035
description: A signer may name its certificate, so that no other one for the same key can take its place.
stage: cryptography

attributes:
  signing-certificate:
    oid: 1.2.840.113549.1.9.16.2.12
    type: SigningCertificate
    cite: RFC 5035 §5
    role: signing-certificate
    replaceable: true
    inherited: false
  signing-certificate-v2:
    oid: 1.2.840.113549.1.9.16.2.47
    type: SigningCertificateV2
    cite: RFC 5035 §3
    role: signing-certificate-v2
    replaceable: true
    inherited: false

types:
  SigningCertificate:
    sequence:
      certs:
        sequence-of:
          sequence:
            certHash: OCTET STRING
            issuerSerial: { type: ESSIssuerSerial, optional: true }
      policies: { sequence-of: PolicyInformation, optional: true }

  SigningCertificateV2:
    sequence:
      certs:
        sequence-of:
          sequence:
            hashAlgorithm: { type: CertificateAlgorithm, implied: 2.16.840.1.101.3.4.2.1 } # sha256
            certHash: OCTET STRING
            issuerSerial: { type: ESSIssuerSerial, optional: true }
      policies: { sequence-of: PolicyInformation, optional: true }

  ESSIssuerSerial:
    sequence: { issuer: GeneralNames, serialNumber: INTEGER }

rules:
  - id: rfc5035.placement
    cite: RFC 5035 §3, §5
    attribute: [signing-certificate, signing-certificate-v2]
    allowed-in: [signed]

  - id: rfc5035.certificate-used
    cite: RFC 5035 §3, §5
    each: signer
    assert: signer.signingCertificate != 'differs'
    error: signatureFailure
    waivable: false
    message: The signer signed for another certificate than the one at hand for its key.

  - id: rfc5035.hash
    cite: RFC 5035 §4
    each: signer
    assert: signer.signingCertificate != 'unknown-digest'
    error: badDigestAlgorithm
    waivable: false
    message: signing-certificate-v2 names the certificate by a hash that is not supported.
