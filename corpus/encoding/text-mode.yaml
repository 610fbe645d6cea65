version: 1
about: Binary that went through a decoder for UTF-8.
package: !raw 30efbfbd02efbfbd06092aefbfbd48
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decodeFailure
  findings:
    - encoding.text-mode at input
