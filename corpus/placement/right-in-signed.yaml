version: 1
about: Attributes that may stand in the location signed.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          content-hints: symmetric-key-package
          community-identifiers: [{ communityOID: 2.999.3 }]
          binary-signing-time: 2027-01-01T00:00:00Z
          key-algorithm: aes128-gcm
          key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }]
          tsec-nomenclature: USKAD1
          key-purpose: a
          key-use: kek
          transport-key: operational
          key-distribution-period: { doNotDistAfter: 2098-01-01 }
          key-validity-period: { doNotUseBefore: 2026-01-01 }
          key-duration: { days: 30 }
          classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
          key-package-type: 2.999.7.9
          pki-path: [!file ../context/root.cer]
          useful-certificates: [{ v2AttrCert: !file ../context/attribute-certificate.der }]
          key-package-identifier-and-receipt-request: { pkgID: 0a01 }
          signing-time: { utcTime: 2027-01-01T00:00:00Z }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
