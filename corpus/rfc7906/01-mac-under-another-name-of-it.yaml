version: 1
about: Another identifier for the same bytes proves no more.
package:
  authenticated-data:
    recipients: [{ id: "03", secret-file: ../context/kek.bin }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/decrypt-only-receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at authenticated-data/symmetric-key-package
    - warning: rfc7906.attribute.covered at authenticated-data/key-province
