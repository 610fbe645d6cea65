version: 1
about: A version 2 attribute certificate of the originator makes the version 1.
package:
  authenticated-data:
    version: 1
    originatorInfo: { certs: [{ v2AttrCert: !raw a2020500 }] }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
