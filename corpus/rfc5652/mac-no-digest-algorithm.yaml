version: 1
about: Authenticated attributes need a digest algorithm.
package:
  authenticated-data:
    digestAlgorithm: !omit ""
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthenticatedData
  findings:
    - rfc5652.authenticated-data.digest-algorithm at authenticated-data
