version: 1
about: One ContentInfo stands directly in another.
package:
  signed-data: !file ../rfc7906/01-one-key.der
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedData
  findings:
    - encoding.extra-content-info at signed-data
