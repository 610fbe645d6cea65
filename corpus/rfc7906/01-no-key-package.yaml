version: 1
about: There is no key package here.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: data } }]
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc7906.key-package.present at signed-data
