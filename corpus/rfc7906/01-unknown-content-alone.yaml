version: 1
about: Content of an unknown type, with no layer around it, is not encrypted content.
package:
  2.999.9: !raw "0500"
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc5652.content-type.known at unknown-content
    - rfc7906.key-package.present at unknown-content
