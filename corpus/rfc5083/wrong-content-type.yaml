version: 1
about: The authenticated content-type names another type.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1, content-type: data }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthAttrs
  findings:
    - rfc5652.content-type.matches at auth-enveloped-data/content-type
