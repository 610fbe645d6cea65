version: 1
about: The content is absent, and none was given.
package:
  signed-data:
    encapContentInfo: { eContent: !omit "" }
    signers: [{ key: ../context/source.pem }]
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: missingContent
  findings:
    - rfc5652.content.present at signed-data
