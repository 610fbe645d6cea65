version: 1
about: A default certificate may not stand beside one of another format.
package:
  signed-data:
    signers:
      - key: ../context/default-certificate.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.user-certificate.alone at signed-data/signer[0]/content-constraints/user-certificate
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[1]
