version: 1
about: A symmetric key package may come with no layer around it.
package:
  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: est.encrypted at symmetric-key-package
    - notice: est.signed at symmetric-key-package
