version: 1
about: A malformed value takes its code from its place.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1, key-use: !raw "0500" }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthAttrs
  findings:
    - encoding.malformed at auth-enveloped-data/key-use
