version: 1
about: A traffic key gives its duration in days.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { key-use: tek, key-duration: { days: 2 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/site.yaml }
expect:
  verdict: rejected
  error: constraintViolation
  findings:
    - rule: site.traffic-key.short-lived
      at: signed-data/symmetric-key-package/key[0]
      says: at most 24 hours
