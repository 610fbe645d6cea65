version: 1
about: A MAC algorithm that cannot be read is not compared.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      cms-algorithm-protection: { digestAlgorithm: sha384, macAlgorithm: hmac-sha256 }
    macAlgorithm: !raw "0500"
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthenticatedData
  findings:
    - encoding.malformed at authenticated-data/macAlgorithm
