version: 1
about: CBC authenticates nothing.
package:
  auth-enveloped-data:
    cipher: aes256-cbc
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncryptAlgorithm
  findings:
    - rfc5083.cipher at auth-enveloped-data
