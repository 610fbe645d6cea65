version: 1
about: One changed bit in the tag.
package:
  auth-enveloped-data:
    break: mac
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc5652.decryption.succeeds at auth-enveloped-data
