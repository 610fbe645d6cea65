version: 1
about: The envelope key may not stand where anyone can read it.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1, signcrypted-envelope-key: c0ffee00c0ffee01c0ffee02c0ffee03 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - x894.envelope-key.signcrypted at authenticated-data/signcrypted-envelope-key
