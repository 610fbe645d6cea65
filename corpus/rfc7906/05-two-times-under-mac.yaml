version: 1
about: Under a MAC or a tag the two signing times must agree too.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      signing-time: { utcTime: 2027-01-01T00:00:00Z }
      binary-signing-time: 2020-01-01T00:00:00Z
      content-hints: symmetric-key-package
    content:
      auth-enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        authAttrs:
          key-province: 2.999.1
          signing-time: { generalTime: 2051-01-01T00:00:00Z }
          binary-signing-time: 2052-01-01T00:00:00Z
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthAttrs
  findings:
    - rfc6019.binary-signing-time.same-time-authenticated at authenticated-data/signing-time
    - rfc6019.binary-signing-time.same-time-authenticated at authenticated-data/auth-enveloped-data/signing-time
