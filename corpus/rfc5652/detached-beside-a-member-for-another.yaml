version: 1
about: A member for someone else does not excuse content that nothing checks.
package:
  content-collection:
    - auth-enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        authAttrs: { key-province: 2.999.1 }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    - enveloped-data:
        recipients: [../context/source-inbox.pem]
        content:
          data: "00"
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.content.detached-covered at content-collection
    - warning: rfc5652.decryption.recipient at content-collection/member[1]/enveloped-data
