version: 1
about: Encrypted data is of a known type, but is no key package.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: data } }]
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc7906.key-package.present at signed-data
