version: 1
about: Anyone can add a digest of the content that was given apart.
package:
  content-collection:
    - auth-enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        authAttrs: { key-province: 2.999.1 }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    - digested-data:
        encapContentInfo: { eContent: !omit "" }
        content:
          data: !file ../context/password.txt
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin.detached at content-collection
