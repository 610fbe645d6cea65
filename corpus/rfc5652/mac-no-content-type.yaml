version: 1
about: Authenticated attributes need content-type, even around data.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { content-type: !omit "" }
    content:
      data: !text hello
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc5652.authenticated-data.attributes at authenticated-data
