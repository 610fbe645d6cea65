version: 1
about: PBKDF2 rounds are limited before any is run.
package:
  enveloped-data:
    recipients:
      - password-file: ../context/password.txt
        rounds: 1000
        with: { keyDerivationAlgorithm: { parameters: { salt: "0102", iterationCount: 2000000000 } } }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: insufficientMemory
  findings:
    - encoding.limit at input
