version: 1
about: The MAC algorithm is not supported.
package:
  authenticated-data:
    macAlgorithm: 2.999.9
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badMACAlgorithm
  findings:
    - rfc5652.mac.algorithm at authenticated-data
