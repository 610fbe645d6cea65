version: 1
about: Under a MAC, signing-time may stand without binary-signing-time.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1, signing-time: { utcTime: 2027-01-01T00:00:00Z } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
