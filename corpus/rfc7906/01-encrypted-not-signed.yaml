version: 1
about: Encryption proves no origin.
package:
  encrypted-data:
    secret-file: ../context/cek.bin
    unprotectedAttrs: { content-decryption-key-identifier: "02" }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at encrypted-data/symmetric-key-package
