version: 1
about: Keys that nothing covers are reported as such, whatever stands beside them.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - { data: !text note }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at enveloped-data/content-collection/member[0]/symmetric-key-package
