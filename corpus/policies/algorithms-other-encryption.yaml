version: 1
about: A pre-shared key, CBC, and a key wrap that differs from the content's.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }, ../context/device-ec.pem]
    content:
      auth-enveloped-data:
        cipher: aes192-gcm
        recipients: [../context/device-rsa.pem]
        authAttrs: { content-hints: symmetric-key-package }
        content:
          signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/algorithms.yaml
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - suite.recipient at enveloped-data/recipient[1]
    - suite.content-encryption at enveloped-data
    - suite.authenticated-encryption at enveloped-data/auth-enveloped-data
    - suite.same-key-wrap at enveloped-data/recipient[0]
