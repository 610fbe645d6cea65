version: 1
about: Nothing shows who made the keys.
package:
  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at symmetric-key-package
