version: 1
about: A signed attribute names no signature algorithm.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, cms-algorithm-protection: { digestAlgorithm: sha256 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc6211.one-algorithm at signed-data/signer[0]/cms-algorithm-protection
