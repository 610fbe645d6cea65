version: 1
about: The MAC was made for another hash.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      cms-algorithm-protection: { digestAlgorithm: sha384, macAlgorithm: hmac-sha256 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidMAC
  findings:
    - rfc6211.mac at authenticated-data/cms-algorithm-protection
