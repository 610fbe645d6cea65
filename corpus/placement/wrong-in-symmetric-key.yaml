version: 1
about: Every attribute that may not stand in the location symmetric-key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              content-hints: symmetric-key-package
              community-identifiers: [{ communityOID: 2.999.3 }]
              key-province: 2.999.1
              binary-signing-time: 2027-01-01T00:00:00Z
              manifest: [USKAD1]
              user-certificate: !file ../context/root.cer
              key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }]
              transport-key: operational
              key-package-type: 2.999.7.9
              signature-usage: [symmetric-key-package]
              other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
              pki-path: [!file ../context/root.cer]
              useful-certificates: [{ v2AttrCert: !file ../context/attribute-certificate.der }]
              certificate-pointers:
                - accessMethod: 1.3.6.1.5.5.7.48.5
                  accessLocation: { uniformResourceIdentifier: http://pki.example/ca }
              crl-pointers: [{ uniformResourceIdentifier: http://pki.example/crl }]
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
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5652.content-type.placement at signed-data/symmetric-key-package/key[0]/content-type
    - rfc5652.message-digest.placement at signed-data/symmetric-key-package/key[0]/message-digest
    - rfc5652.signing-time.placement at signed-data/symmetric-key-package/key[0]/signing-time
    - rfc5652.countersignature.placement at signed-data/symmetric-key-package/key[0]/countersignature
    - rfc5035.placement at signed-data/symmetric-key-package/key[0]/signing-certificate-v2
    - rfc6019.binary-signing-time.placement at signed-data/symmetric-key-package/key[0]/binary-signing-time
    - rfc6211.placement at signed-data/symmetric-key-package/key[0]/cms-algorithm-protection
    - rfc7191.receipt-request.placement at signed-data/symmetric-key-package/key[0]/key-package-identifier-and-receipt-request
    - x894.attributes.placement at signed-data/symmetric-key-package/key[0]/x894-content-location
    - rfc7906.content-hints.placement at signed-data/symmetric-key-package/key[0]/content-hints
    - rfc7906.community-identifiers.placement at signed-data/symmetric-key-package/key[0]/community-identifiers
    - rfc7906.key-province.placement at signed-data/symmetric-key-package/key[0]/key-province
    - rfc7906.manifest.placement at signed-data/symmetric-key-package/key[0]/manifest
    - rfc7906.user-certificate.placement at signed-data/symmetric-key-package/key[0]/user-certificate
    - rfc7906.key-package-receivers.placement at signed-data/symmetric-key-package/key[0]/key-package-receivers
    - rfc7906.transport-key.placement at signed-data/symmetric-key-package/key[0]/transport-key
    - rfc7906.key-package-type.placement at signed-data/symmetric-key-package/key[0]/key-package-type
    - rfc7906.signature-usage.placement at signed-data/symmetric-key-package/key[0]/signature-usage
    - rfc7906.other-certificate-formats.placement at signed-data/symmetric-key-package/key[0]/other-certificate-formats
    - rfc7906.pki-path.placement at signed-data/symmetric-key-package/key[0]/pki-path
    - rfc7906.useful-certificates.placement at signed-data/symmetric-key-package/key[0]/useful-certificates
    - rfc7906.certificate-pointers.placement at signed-data/symmetric-key-package/key[0]/certificate-pointers
    - rfc7906.crl-pointers.placement at signed-data/symmetric-key-package/key[0]/crl-pointers
    - rfc7906.user-certificate.alone at signed-data/symmetric-key-package/key[0]/user-certificate
    - rfc7906.useful-certificates.alone at signed-data/symmetric-key-package/key[0]/useful-certificates
