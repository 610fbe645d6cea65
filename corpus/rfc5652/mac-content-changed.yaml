version: 1
about: The content is not what the MAC was made for.
package:
  authenticated-data:
    break: digest
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badMessageDigest
  findings:
    - rfc5652.digest.matches at authenticated-data
