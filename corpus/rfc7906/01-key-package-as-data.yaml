version: 1
about: The profile cms would not check it either, so there is no hint at that.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: data } }]
    content: { data: !file 01-one-key.der }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc7906.key-package.present at signed-data
    - warning: rfc5652.data.mislabelled at signed-data/data
