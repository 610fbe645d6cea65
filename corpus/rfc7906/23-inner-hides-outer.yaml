version: 1
about: Useful certificates of its own do not excuse those around a key.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          useful-certificates: [{ other: { otherCertFormat: 2.999.9, otherCert: null } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            user-certificate: !file ../context/root.cer
            useful-certificates: [{ certificate: !file ../context/root.cer }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.useful-certificates.beside-x509 at signed-data/asymmetric-key-package/key[0]/user-certificate
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
