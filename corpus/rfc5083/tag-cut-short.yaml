version: 1
about: A tag shorter than the parameters say is not compared by its length.
package:
  auth-enveloped-data:
    mac: ""
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc5083.tag-length at auth-enveloped-data
