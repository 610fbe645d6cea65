version: 1
about: The default profile still wants to know who made the keys, and the policy says what to do.
package:
  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  rules: builtin:policies/est.yaml
  receiver: ../context/receiver.yaml
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at symmetric-key-package
    - warning: est.encrypted at symmetric-key-package
    - notice: est.signed at symmetric-key-package
