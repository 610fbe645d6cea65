version: 1
about: A MAC whose key is wrapped with 64-bit RC2 proves no origin.
package:
  authenticated-data:
    recipients:
      - password-file: ../context/password.txt
        rounds: 10
        wrap: { algorithm: rc2-cbc, parameters: { rc2ParameterVersion: 120, iv: "0001020304050607" } }
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at authenticated-data/symmetric-key-package
    - warning: algorithms.weak at authenticated-data/recipient[0]/pwri/keyEncryptionAlgorithm
    - warning: rfc7906.attribute.covered at authenticated-data/key-province
