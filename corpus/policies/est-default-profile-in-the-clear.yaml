version: 1
about: Needing no key-province does not let through what EST does not deliver.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
options:
  rules: builtin:policies/est.yaml
  receiver: ../context/receiver.yaml
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - est.encapsulation at signed-data/asymmetric-key-package
    - warning: est.encrypted at signed-data/asymmetric-key-package
    - notice: rfc7906.key-province.required at signed-data
