version: 1
about: Content of an unknown type is signed, and not encrypted.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: 2.999.9 } }]
    content:
      2.999.9: !raw "0500"
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc7906.key-package.present at signed-data
    - notice: rfc5652.content-type.unread at signed-data/unknown-content
