version: 1
about: A path that the signer gives does not stand in the key package, which may thus have another format.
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
            other-certificate-formats: { other: { otherCertFormat: 2.999.9, otherCert: null } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
