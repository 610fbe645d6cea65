version: 1
about: RSASSA-PSS names SHA-256 as its hash, but its mask is left to SHA-1.
package:
  signed-data:
    signers:
      - key: ../context/source-rsa.pem
        signedAttrs: { key-province: 2.999.1 }
        signatureAlgorithm: { algorithm: rsa-pss, parameters: { hashAlgorithm: sha256 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-default at signed-data/signer[0]/signatureAlgorithm
