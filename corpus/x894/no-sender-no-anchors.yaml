version: 1
about: A recipient that names no sender needs no trust anchors.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/secret-only-receiver.yaml, require-crl: true }
expect:
  verdict: accepted
  usable: 1
