version: 1
about: One path is reversed, and one has a certificate twice.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            user-certificate: !file ../context/source-p256.cer
            pki-path: [!file ../context/root.cer, !file ../context/issuing-ca.cer]
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            pki-path: [!file ../context/root.cer, !file ../context/root.cer]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
    - warning: rfc7906.pki-path.order at signed-data/asymmetric-key-package/key[0]/pki-path
    - warning: rfc7906.pki-path.order at signed-data/asymmetric-key-package/key[1]/pki-path
    - warning: rfc7906.pki-path.first at signed-data/asymmetric-key-package/key[0]
