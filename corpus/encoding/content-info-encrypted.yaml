version: 1
about: A whole ContentInfo was encrypted in place of the SignedData.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content: { signed-data: !file ../rfc7906/01-one-key.der }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedData
  findings:
    - encoding.extra-content-info at enveloped-data/signed-data
