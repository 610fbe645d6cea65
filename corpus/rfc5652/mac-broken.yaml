version: 1
about: One changed bit in the MAC.
package:
  authenticated-data:
    break: mac
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidMAC
  findings:
    - rfc5652.mac.valid at authenticated-data
