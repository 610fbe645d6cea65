version: 1
about: One more than the longest in each unit, and none at all.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-duration: { hours: 97 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { days: 733 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { weeks: 105 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { months: 73 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { years: 101 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { days: 0 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.constraint at signed-data/symmetric-key-package/key[0]/key-duration/hours
    - encoding.constraint at signed-data/symmetric-key-package/key[1]/key-duration/days
    - encoding.constraint at signed-data/symmetric-key-package/key[2]/key-duration/weeks
    - encoding.constraint at signed-data/symmetric-key-package/key[3]/key-duration/months
    - encoding.constraint at signed-data/symmetric-key-package/key[4]/key-duration/years
    - encoding.constraint at signed-data/symmetric-key-package/key[5]/key-duration/days
