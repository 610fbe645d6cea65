version: 1
about: Each certificate is compared with the one before it, and not with the first.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            pki-path: [!file ../context/source-p256.cer, !file ../context/issuing-ca.cer, !file ../context/root.cer]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
