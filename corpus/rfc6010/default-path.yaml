version: 1
about: A default path may not stand in a package that has a certificate of another format.
package:
  signed-data:
    signers:
      - key: ../context/default-path.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.pki-path.x509-only at signed-data/asymmetric-key-package
