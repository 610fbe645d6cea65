version: 1
about: Content is given apart, but the message has other content of its own.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content: { data: !text hello }
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
  profile: cms
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - rfc5652.content.detached at signed-data
