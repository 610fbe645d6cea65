version: 1
about: An encrypted key package need not hold a signature.
package:
  encrypted-key-package:
    enveloped:
      recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
      content:
        symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: est.signed at encrypted-key-package/symmetric-key-package
