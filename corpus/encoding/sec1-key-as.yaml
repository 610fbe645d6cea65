version: 1
about: A SEC 1 key is no private-key, and is named once.
package: !raw 30130201010402c0ffa00a06082a8648ce3d030107
options:
  receiver: ../context/receiver.yaml
  as: private-key
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - encoding.other-format at input
