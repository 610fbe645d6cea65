version: 1
about: So is a bare RSA key.
package: !raw 301b02010002012102010302010702010302010b020101020107020102
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - encoding.other-format at input
