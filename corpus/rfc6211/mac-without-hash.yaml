version: 1
about: The layer names no hash to compare with.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      cms-algorithm-protection: { digestAlgorithm: sha256, macAlgorithm: hmac-sha256 }
    digestAlgorithm: !omit ""
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthenticatedData
  findings:
    - rfc5652.authenticated-data.digest-algorithm at authenticated-data
