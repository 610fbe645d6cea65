version: 1
about: What does not decrypt may have held the signature for the content.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { content-hints: symmetric-key-package }
    break: mac
    content:
      signed-data:
        signers:
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc5652.decryption.succeeds at auth-enveloped-data
