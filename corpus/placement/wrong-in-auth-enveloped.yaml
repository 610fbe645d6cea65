version: 1
about: Every attribute that may not stand in the location auth-enveloped.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      user-certificate: !file ../context/root.cer
      split-identifier: a
      signature-usage: [symmetric-key-package]
      other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
      key-wrap-algorithm: aes256-wrap
      content-decryption-key-identifier: "02"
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
    - rfc5652.countersignature.placement at auth-enveloped-data/countersignature
    - rfc5035.placement at auth-enveloped-data/signing-certificate-v2
    - rfc6031.pskc.placement at auth-enveloped-data/pskc-model
    - rfc6211.placement at auth-enveloped-data/cms-algorithm-protection
    - x894.attributes.placement at auth-enveloped-data/x894-content-location
    - rfc7906.user-certificate.placement at auth-enveloped-data/user-certificate
    - rfc7906.split-identifier.placement at auth-enveloped-data/split-identifier
    - rfc7906.signature-usage.placement at auth-enveloped-data/signature-usage
    - rfc7906.other-certificate-formats.placement at auth-enveloped-data/other-certificate-formats
    - rfc7906.key-wrap-algorithm.placement at auth-enveloped-data/key-wrap-algorithm
    - rfc7906.content-decryption-key-identifier.placement at auth-enveloped-data/content-decryption-key-identifier
    - rfc7906.user-certificate.alone at auth-enveloped-data/user-certificate
