version: 1
about: Durations are compared as written, so seven days are not one week. Each of these keys differs.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-duration: { weeks: 1 } } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-duration: { days: 7 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { weeks: 2 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-duration.consistent at signed-data/symmetric-key-package/key[0]/key-duration
    - rfc7906.key-duration.consistent at signed-data/symmetric-key-package/key[1]/key-duration
