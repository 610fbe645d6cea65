version: 1
about: An authenticated attribute names a signature algorithm, and no MAC.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      cms-algorithm-protection: { digestAlgorithm: sha256, signatureAlgorithm: ecdsa-sha256 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAuthAttrs
  findings:
    - rfc6211.one-algorithm at authenticated-data/cms-algorithm-protection
