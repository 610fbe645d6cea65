version: 1
about: A whole ContentInfo is checked as a bare value.
package: !file ../rfc7906/01-one-key.der
options:
  receiver: ../context/receiver.yaml
  as: signed-data
expect:
  verdict: rejected
  error: badSignedData
  findings:
    - encoding.extra-content-info at signed-data
