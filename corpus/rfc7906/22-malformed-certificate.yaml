version: 1
about: A malformed certificate in a signed path.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          pki-path: [!raw "3003020101"]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - encoding.malformed at signed-data/signer[0]/pki-path[0]/tbsCertificate
    - encoding.malformed at signed-data/signer[0]/pki-path[0]
    - encoding.malformed at signed-data/signer[0]/pki-path[0]
