version: 1
about: A MAC with no content.
package:
  authenticated-data:
    encapContentInfo: { eContent: !omit "" }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingContent
  findings:
    - rfc5652.content.present at authenticated-data
