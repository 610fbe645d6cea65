version: 1
about: With no signers the content type must be data, even if the content is absent.
package:
  signed-data:
    encapContentInfo: { eContent: !omit "" }
    signers: []
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.signed-data.no-signers at signed-data
