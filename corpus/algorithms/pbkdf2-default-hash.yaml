version: 1
about: PBKDF2 with no prf uses HMAC with SHA-1. The other recipient opens the layer.
package:
  enveloped-data:
    recipients:
      - password-file: ../context/password.txt
        rounds: 1000
        with:
          keyDerivationAlgorithm:
            algorithm: pbkdf2
            parameters: { salt: "0102030405060708", iterationCount: 1000, prf: !omit "" }
      - { secret-file: ../context/kek.bin, id: "01" }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-default at enveloped-data/recipient[1]/pwri/keyDerivationAlgorithm
