version: 1
about: The third alternative needs no signature inside.
package:
  encrypted-key-package:
    authEnveloped:
      recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
      authAttrs: { key-province: 2.999.1 }
      content:
        symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
