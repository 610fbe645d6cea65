version: 1
about: The version is 0.
package:
  auth-enveloped-data:
    version: 2
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthEnvelopedData
  findings:
    - rfc5083.version at auth-enveloped-data
