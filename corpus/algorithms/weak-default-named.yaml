version: 1
about: Outside a recipient, RSA with no parameters implies no hash. With parameters, those that are left out do.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
    digestAlgorithms:
      - sha256
      - rsa-oaep
      - rsa-pss
      - { algorithm: rsa-oaep, parameters: {} }
      - { algorithm: rsa-pss, parameters: { maskGenAlgorithm: { algorithm: mgf1, parameters: sha256 } } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-default at signed-data/digestAlgorithms[3]
    - warning: algorithms.weak-default at signed-data/digestAlgorithms[4]
