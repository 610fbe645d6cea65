version: 1
about: AuthEnvelopedData needs content-type too.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1, content-type: !omit "" }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc7906.content-type.required at auth-enveloped-data
