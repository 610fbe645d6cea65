version: 1
about: A path that the signer gives need not begin with the issuer of a key's certificate.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          pki-path: [!file ../context/root.cer]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            user-certificate: !file ../context/source-p256.cer
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[0]
