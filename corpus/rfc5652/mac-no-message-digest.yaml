version: 1
about: Authenticated attributes need message-digest, even around data.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { message-digest: !omit "" }
    content:
      data: !text hello
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc5652.authenticated-data.attributes at authenticated-data
