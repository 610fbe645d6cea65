version: 1
about: Every attribute that may not stand in the location unauthenticated.
package:
  authenticated-data:
    unauthAttrs:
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
      key-package-identifier-and-receipt-request: { pkgID: 0a01 }
      content-type: symmetric-key-package
      message-digest: "00"
      signing-time: { utcTime: 2027-01-01T00:00:00Z }
      countersignature:
        version: 3
        sid: { subjectKeyIdentifier: "00" }
        digestAlgorithm: sha256
        signatureAlgorithm: ecdsa-sha256
        signature: "00"
      signing-certificate-v2: { certs: [{ certHash: "00" }] }
      x894-content-location: https://example.com/
      cms-algorithm-protection: { digestAlgorithm: sha256, signatureAlgorithm: ecdsa-sha256 }
      pskc-model: One
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badUnauthAttrs
  findings:
    - rfc7906.unauthenticated-attributes at authenticated-data/message-digest
    - rfc7906.unauthenticated-attributes at authenticated-data/content-decryption-key-identifier
    - rfc7906.unauthenticated-attributes at authenticated-data/key-duration
    - rfc7906.unauthenticated-attributes at authenticated-data/key-purpose
    - rfc7906.unauthenticated-attributes at authenticated-data/key-use
    - rfc7906.unauthenticated-attributes at authenticated-data/transport-key
    - rfc7906.unauthenticated-attributes at authenticated-data/key-province
    - rfc7906.unauthenticated-attributes at authenticated-data/split-identifier
    - rfc7906.unauthenticated-attributes at authenticated-data/key-package-identifier-and-receipt-request
    - rfc7906.unauthenticated-attributes at authenticated-data/key-package-type
    - rfc7906.unauthenticated-attributes at authenticated-data/pskc-model
    - rfc7906.unauthenticated-attributes at authenticated-data/key-validity-period
    - rfc7906.unauthenticated-attributes at authenticated-data/binary-signing-time
    - rfc7906.unauthenticated-attributes at authenticated-data/key-distribution-period
    - rfc7906.unauthenticated-attributes at authenticated-data/other-certificate-formats
    - rfc7906.unauthenticated-attributes at authenticated-data/community-identifiers
    - rfc7906.unauthenticated-attributes at authenticated-data/manifest
    - rfc7906.unauthenticated-attributes at authenticated-data/tsec-nomenclature
    - rfc7906.unauthenticated-attributes at authenticated-data/signing-certificate-v2
    - rfc7906.unauthenticated-attributes at authenticated-data/content-type
    - rfc7906.unauthenticated-attributes at authenticated-data/key-algorithm
    - rfc7906.unauthenticated-attributes at authenticated-data/key-wrap-algorithm
    - rfc7906.unauthenticated-attributes at authenticated-data/classification
    - rfc7906.unauthenticated-attributes at authenticated-data/signing-time
    - rfc7906.unauthenticated-attributes at authenticated-data/signature-usage
    - rfc7906.unauthenticated-attributes at authenticated-data/content-hints
    - rfc7906.unauthenticated-attributes at authenticated-data/x894-content-location
    - rfc7906.unauthenticated-attributes at authenticated-data/key-package-receivers
    - rfc7906.unauthenticated-attributes at authenticated-data/cms-algorithm-protection
    - rfc7906.unauthenticated-attributes at authenticated-data/countersignature
    - rfc7906.unauthenticated-attributes at authenticated-data/useful-certificates
    - rfc7906.unauthenticated-attributes at authenticated-data/user-certificate
    - rfc7906.unauthenticated-attributes at authenticated-data/pki-path
    - rfc5652.content-type.placement at authenticated-data/content-type
    - rfc5652.message-digest.placement at authenticated-data/message-digest
    - rfc5652.signing-time.placement at authenticated-data/signing-time
    - rfc5652.countersignature.placement at authenticated-data/countersignature
    - rfc2634.classification.placement at authenticated-data/classification
    - rfc5035.placement at authenticated-data/signing-certificate-v2
    - rfc6019.binary-signing-time.placement at authenticated-data/binary-signing-time
    - rfc6031.pskc.placement at authenticated-data/pskc-model
    - rfc6211.placement at authenticated-data/cms-algorithm-protection
    - rfc7191.receipt-request.placement at authenticated-data/key-package-identifier-and-receipt-request
    - x894.attributes.placement at authenticated-data/x894-content-location
    - rfc7906.content-hints.placement at authenticated-data/content-hints
    - rfc7906.community-identifiers.placement at authenticated-data/community-identifiers
    - rfc7906.key-province.placement at authenticated-data/key-province
    - rfc7906.manifest.placement at authenticated-data/manifest
    - rfc7906.key-algorithm.placement at authenticated-data/key-algorithm
    - rfc7906.user-certificate.placement at authenticated-data/user-certificate
    - rfc7906.key-package-receivers.placement at authenticated-data/key-package-receivers
    - rfc7906.tsec-nomenclature.placement at authenticated-data/tsec-nomenclature
    - rfc7906.key-purpose.placement at authenticated-data/key-purpose
    - rfc7906.key-use.placement at authenticated-data/key-use
    - rfc7906.transport-key.placement at authenticated-data/transport-key
    - rfc7906.key-distribution-period.placement at authenticated-data/key-distribution-period
    - rfc7906.key-validity-period.placement at authenticated-data/key-validity-period
    - rfc7906.key-duration.placement at authenticated-data/key-duration
    - rfc7906.split-identifier.placement at authenticated-data/split-identifier
    - rfc7906.key-package-type.placement at authenticated-data/key-package-type
    - rfc7906.signature-usage.placement at authenticated-data/signature-usage
    - rfc7906.other-certificate-formats.placement at authenticated-data/other-certificate-formats
    - rfc7906.pki-path.placement at authenticated-data/pki-path
    - rfc7906.useful-certificates.placement at authenticated-data/useful-certificates
    - rfc7906.key-wrap-algorithm.placement at authenticated-data/key-wrap-algorithm
    - rfc7906.content-decryption-key-identifier.placement at authenticated-data/content-decryption-key-identifier
