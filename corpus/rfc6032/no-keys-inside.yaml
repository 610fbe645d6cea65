version: 1
about: An encrypted key package must hold keys.
package:
  encrypted-key-package:
    enveloped: { recipients: [{ secret-file: ../context/kek.bin, id: "01" }], content: { data: !text hello } }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: badEncryptContent
  findings:
    - rfc6032.holds-keys at encrypted-key-package
