version: 1
about: The outermost content type is not known.
package: { 2.999.9: !raw "0500" }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc5652.content-type.known at unknown-content
