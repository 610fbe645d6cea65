version: 1
about: A time-stamp response is named for what it is.
package: !raw 30163003020100300f06092a864886f70d010702a0023000
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - encoding.other-format at input
