version: 1
about: The encrypted content is of an unknown type.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      2.999.9: !raw "0500"
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncryptContent
  findings:
    - rfc7906.encrypted-content.known at enveloped-data/unknown-content
    - rfc7906.key-package.present at enveloped-data
    - encryption.plaintext-covered at enveloped-data
    - notice: rfc5652.content-type.unread at enveloped-data/unknown-content
