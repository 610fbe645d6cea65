version: 1
about: Content is given, and the message is plain data.
package: { data: !text hello }
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
  profile: cms
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.content.detached-covered at data
