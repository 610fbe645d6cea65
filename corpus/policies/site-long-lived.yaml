version: 1
about: Traffic keys for 25 hours, and for a day counted in days.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 }, key-use: tek }
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-duration: { hours: 25 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { days: 1 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: constraintViolation
  findings:
    - site.traffic-key.short-lived at signed-data/symmetric-key-package/key[0]
    - site.traffic-key.short-lived at signed-data/symmetric-key-package/key[1]
