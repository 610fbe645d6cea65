version: 1
about: It may be signed and not encrypted.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: est.encrypted at signed-data/symmetric-key-package
