version: 1
about: The receiver says that this password proves no origin.
package:
  auth-enveloped-data:
    recipients: [{ password-file: ../context/password.txt, rounds: 1000 }]
    authAttrs: { key-province: 2.999.1, content-type: symmetric-key-package }
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/decrypt-only-receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at auth-enveloped-data/symmetric-key-package
    - warning: rfc7906.attribute.covered at auth-enveloped-data/key-province
