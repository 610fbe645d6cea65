version: 1
about: Every attribute that may not stand in the location content.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-with-attributes:
        attrs:
          content-hints: symmetric-key-package
          key-province: 2.999.1
          binary-signing-time: 2027-01-01T00:00:00Z
          manifest: [USKAD1]
          user-certificate: !file ../context/root.cer
          split-identifier: a
          signature-usage: [symmetric-key-package]
          other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
          key-wrap-algorithm: aes256-wrap
          content-decryption-key-identifier: "02"
          certificate-pointers:
            - accessMethod: 1.3.6.1.5.5.7.48.5
              accessLocation: { uniformResourceIdentifier: http://pki.example/ca }
          crl-pointers: [{ uniformResourceIdentifier: http://pki.example/crl }]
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
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5652.content-type.placement at signed-data/content-with-attributes/content-type
    - rfc5652.message-digest.placement at signed-data/content-with-attributes/message-digest
    - rfc5652.signing-time.placement at signed-data/content-with-attributes/signing-time
    - rfc5652.countersignature.placement at signed-data/content-with-attributes/countersignature
    - rfc5035.placement at signed-data/content-with-attributes/signing-certificate-v2
    - rfc6019.binary-signing-time.placement at signed-data/content-with-attributes/binary-signing-time
    - rfc6031.pskc.placement at signed-data/content-with-attributes/pskc-model
    - rfc6211.placement at signed-data/content-with-attributes/cms-algorithm-protection
    - x894.attributes.placement at signed-data/content-with-attributes/x894-content-location
    - rfc7906.content-hints.placement at signed-data/content-with-attributes/content-hints
    - rfc7906.key-province.placement at signed-data/content-with-attributes/key-province
    - rfc7906.manifest.placement at signed-data/content-with-attributes/manifest
    - rfc7906.user-certificate.placement at signed-data/content-with-attributes/user-certificate
    - rfc7906.split-identifier.placement at signed-data/content-with-attributes/split-identifier
    - rfc7906.signature-usage.placement at signed-data/content-with-attributes/signature-usage
    - rfc7906.other-certificate-formats.placement at signed-data/content-with-attributes/other-certificate-formats
    - rfc7906.key-wrap-algorithm.placement at signed-data/content-with-attributes/key-wrap-algorithm
    - rfc7906.content-decryption-key-identifier.placement at signed-data/content-with-attributes/content-decryption-key-identifier
    - rfc7906.certificate-pointers.placement at signed-data/content-with-attributes/certificate-pointers
    - rfc7906.crl-pointers.placement at signed-data/content-with-attributes/crl-pointers
    - rfc7906.user-certificate.alone at signed-data/content-with-attributes/user-certificate
