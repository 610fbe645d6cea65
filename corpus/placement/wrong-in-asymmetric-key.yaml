version: 1
about: Every attribute that may not stand in the location asymmetric-key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            content-hints: symmetric-key-package
            community-identifiers: [{ communityOID: 2.999.3 }]
            key-province: 2.999.1
            binary-signing-time: 2027-01-01T00:00:00Z
            manifest: [USKAD1]
            key-algorithm: aes256-gcm
            key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }]
            key-package-type: 2.999.7.9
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
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5652.content-type.placement at signed-data/asymmetric-key-package/key[0]/content-type
    - rfc5652.message-digest.placement at signed-data/asymmetric-key-package/key[0]/message-digest
    - rfc5652.signing-time.placement at signed-data/asymmetric-key-package/key[0]/signing-time
    - rfc5652.countersignature.placement at signed-data/asymmetric-key-package/key[0]/countersignature
    - rfc5035.placement at signed-data/asymmetric-key-package/key[0]/signing-certificate-v2
    - rfc6019.binary-signing-time.placement at signed-data/asymmetric-key-package/key[0]/binary-signing-time
    - rfc6031.pskc.placement at signed-data/asymmetric-key-package/key[0]/pskc-model
    - rfc6211.placement at signed-data/asymmetric-key-package/key[0]/cms-algorithm-protection
    - rfc7191.receipt-request.placement at signed-data/asymmetric-key-package/key[0]/key-package-identifier-and-receipt-request
    - x894.attributes.placement at signed-data/asymmetric-key-package/key[0]/x894-content-location
    - rfc7906.content-hints.placement at signed-data/asymmetric-key-package/key[0]/content-hints
    - rfc7906.community-identifiers.placement at signed-data/asymmetric-key-package/key[0]/community-identifiers
    - rfc7906.key-province.placement at signed-data/asymmetric-key-package/key[0]/key-province
    - rfc7906.manifest.placement at signed-data/asymmetric-key-package/key[0]/manifest
    - rfc7906.key-algorithm.placement at signed-data/asymmetric-key-package/key[0]/key-algorithm
    - rfc7906.key-package-receivers.placement at signed-data/asymmetric-key-package/key[0]/key-package-receivers
    - rfc7906.key-package-type.placement at signed-data/asymmetric-key-package/key[0]/key-package-type
    - rfc7906.key-wrap-algorithm.placement at signed-data/asymmetric-key-package/key[0]/key-wrap-algorithm
    - rfc7906.content-decryption-key-identifier.placement at signed-data/asymmetric-key-package/key[0]/content-decryption-key-identifier
    - rfc7906.certificate-pointers.placement at signed-data/asymmetric-key-package/key[0]/certificate-pointers
    - rfc7906.crl-pointers.placement at signed-data/asymmetric-key-package/key[0]/crl-pointers
    - rfc7906.key-algorithm.private-key at signed-data/asymmetric-key-package/key[0]
