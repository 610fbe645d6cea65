version: 1
about: Every attribute that may not stand in the location unsigned.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs:
          content-hints: symmetric-key-package
          community-identifiers: [{ communityOID: 2.999.3 }]
          key-province: 2.999.1
          binary-signing-time: 2027-01-01T00:00:00Z
          manifest: [USKAD1]
          key-algorithm: aes256-gcm
          user-certificate: !file ../context/root.cer
          key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }]
          tsec-nomenclature: USKAD1
          key-purpose: a
          key-use: kek
          transport-key: operational
          key-distribution-period: { doNotDistAfter: 2098-01-01 }
          key-validity-period: { doNotUseBefore: 2026-01-01 }
          key-duration: { days: 30 }
          classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
          split-identifier: a
          key-package-type: 2.999.7.9
          signature-usage: [symmetric-key-package]
          other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
          pki-path: [!file ../context/root.cer]
          useful-certificates: [{ v2AttrCert: !file ../context/attribute-certificate.der }]
          key-wrap-algorithm: aes256-wrap
          content-decryption-key-identifier: "02"
          certificate-pointers:
            - accessMethod: 1.3.6.1.5.5.7.48.5
              accessLocation: { uniformResourceIdentifier: http://pki.example/ca }
          crl-pointers: [{ uniformResourceIdentifier: http://pki.example/crl }]
          key-package-identifier-and-receipt-request: { pkgID: 0a01 }
          content-type: symmetric-key-package
          message-digest: "00"
          signing-time: { utcTime: 2027-01-01T00:00:00Z }
          cms-algorithm-protection: { digestAlgorithm: sha256, signatureAlgorithm: ecdsa-sha256 }
          pskc-model: One
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5652.content-type.placement at signed-data/signer[0]/content-type
    - rfc5652.message-digest.placement at signed-data/signer[0]/message-digest
    - rfc5652.signing-time.placement at signed-data/signer[0]/signing-time
    - rfc2634.classification.placement at signed-data/signer[0]/classification
    - rfc6019.binary-signing-time.placement at signed-data/signer[0]/binary-signing-time
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-model
    - rfc6211.placement at signed-data/signer[0]/cms-algorithm-protection
    - rfc7191.receipt-request.placement at signed-data/signer[0]/key-package-identifier-and-receipt-request
    - rfc7906.content-hints.placement at signed-data/signer[0]/content-hints
    - rfc7906.community-identifiers.placement at signed-data/signer[0]/community-identifiers
    - rfc7906.key-province.placement at signed-data/signer[0]/key-province
    - rfc7906.manifest.placement at signed-data/signer[0]/manifest
    - rfc7906.key-algorithm.placement at signed-data/signer[0]/key-algorithm
    - rfc7906.user-certificate.placement at signed-data/signer[0]/user-certificate
    - rfc7906.key-package-receivers.placement at signed-data/signer[0]/key-package-receivers
    - rfc7906.tsec-nomenclature.placement at signed-data/signer[0]/tsec-nomenclature
    - rfc7906.key-purpose.placement at signed-data/signer[0]/key-purpose
    - rfc7906.key-use.placement at signed-data/signer[0]/key-use
    - rfc7906.transport-key.placement at signed-data/signer[0]/transport-key
    - rfc7906.key-distribution-period.placement at signed-data/signer[0]/key-distribution-period
    - rfc7906.key-validity-period.placement at signed-data/signer[0]/key-validity-period
    - rfc7906.key-duration.placement at signed-data/signer[0]/key-duration
    - rfc7906.split-identifier.placement at signed-data/signer[0]/split-identifier
    - rfc7906.key-package-type.placement at signed-data/signer[0]/key-package-type
    - rfc7906.signature-usage.placement at signed-data/signer[0]/signature-usage
    - rfc7906.other-certificate-formats.placement at signed-data/signer[0]/other-certificate-formats
    - rfc7906.pki-path.placement at signed-data/signer[0]/pki-path
    - rfc7906.useful-certificates.placement at signed-data/signer[0]/useful-certificates
    - rfc7906.key-wrap-algorithm.placement at signed-data/signer[0]/key-wrap-algorithm
    - rfc7906.content-decryption-key-identifier.placement at signed-data/signer[0]/content-decryption-key-identifier
    - rfc7906.certificate-pointers.placement at signed-data/signer[0]/certificate-pointers
    - rfc7906.crl-pointers.placement at signed-data/signer[0]/crl-pointers
