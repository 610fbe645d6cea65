version: 1
about: So would one under a MAC that anyone could have made.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
    content:
      authenticated-data:
        recipients: [../context/device-ec.pem]
        authAttrs: { content-hints: symmetric-key-package, key-use: kek }
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.attribute.covered-in-encryption at auth-enveloped-data/authenticated-data/key-use
    - warning: rfc7906.attribute.covered at auth-enveloped-data/authenticated-data/key-use
