version: 1
about: A malformed certificate of another format.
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
            other-certificate-formats: !raw "a303020101"
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - encoding.malformed at signed-data/asymmetric-key-package/key[0]/other-certificate-formats/other
