version: 1
about: The path leads from the issuer of the key's certificate upwards.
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
            pki-path: [!file ../context/issuing-ca.cer, !file ../context/root.cer]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
