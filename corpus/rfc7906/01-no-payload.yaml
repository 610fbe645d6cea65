version: 1
about: A message with no payload is no receipt or error, so RFC 7906 applies to it.
package:
  signed-data:
    encapContentInfo: { eContent: !omit "" }
    signers: []
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc7906.key-package.present at signed-data
