version: 1
about: A certificate is named for what it is.
package: !file ../context/root.cer
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - encoding.other-format at input
