version: 1
about: One of two useful certificates is an extended certificate.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          useful-certificates:
            - { certificate: !file ../context/root.cer }
            - extendedCertificate:
                extendedCertificateInfo:
                  version: 0
                  certificate: !file ../context/root.cer
                  attributes: !raw 310b3009060388370931020500
                signatureAlgorithm: !raw 300a06082a8648ce3d040302
                signature: a1a2
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc7906.useful-certificates.not-obsolete at signed-data/signer[0]/useful-certificates
