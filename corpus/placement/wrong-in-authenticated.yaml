version: 1
about: Every attribute that may not stand in the location authenticated.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      user-certificate: !file ../context/root.cer
      split-identifier: a
      signature-usage: [symmetric-key-package]
      other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
      key-wrap-algorithm: aes256-wrap
      content-decryption-key-identifier: "02"
      certificate-pointers:
        - { accessMethod: 1.3.6.1.5.5.7.48.5, accessLocation: { uniformResourceIdentifier: http://pki.example/ca } }
      crl-pointers: [{ uniformResourceIdentifier: http://pki.example/crl }]
      signing-certificate-v2: { certs: [{ certHash: "00" }] }
      x894-content-location: https://example.com/
      countersignature:
        version: 3
        sid: { subjectKeyIdentifier: "00" }
        digestAlgorithm: sha256
        signatureAlgorithm: ecdsa-sha256
        signature: "00"
      pskc-model: One
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5652.countersignature.placement at authenticated-data/countersignature
    - rfc5035.placement at authenticated-data/signing-certificate-v2
    - rfc6031.pskc.placement at authenticated-data/pskc-model
    - x894.attributes.placement at authenticated-data/x894-content-location
    - rfc7906.user-certificate.placement at authenticated-data/user-certificate
    - rfc7906.split-identifier.placement at authenticated-data/split-identifier
    - rfc7906.signature-usage.placement at authenticated-data/signature-usage
    - rfc7906.other-certificate-formats.placement at authenticated-data/other-certificate-formats
    - rfc7906.key-wrap-algorithm.placement at authenticated-data/key-wrap-algorithm
    - rfc7906.content-decryption-key-identifier.placement at authenticated-data/content-decryption-key-identifier
    - rfc7906.certificate-pointers.placement at authenticated-data/certificate-pointers
    - rfc7906.crl-pointers.placement at authenticated-data/crl-pointers
    - rfc7906.user-certificate.alone at authenticated-data/user-certificate
