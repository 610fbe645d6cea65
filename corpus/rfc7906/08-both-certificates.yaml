version: 1
about: One key has an X.509 certificate and another kind.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            user-certificate: !file ../context/root.cer
            other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.user-certificate.alone at signed-data/asymmetric-key-package/key[0]/user-certificate
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
