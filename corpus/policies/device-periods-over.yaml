version: 1
about: Each kind of period is over.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-validity-period: { doNotUseBefore: 2020-01-01, doNotUseAfter: 2021-01-01 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-distribution-period: { doNotDistAfter: 2021-01-01 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { pskc-key-id: "1", pskc-algorithm: urn:example:otp, pskc-key-expiry-date: 2021-01-01 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.not-expired at signed-data/symmetric-key-package/key[2]/pskc-key-expiry-date
    - rfc7906.key-distribution-period.not-over at signed-data/symmetric-key-package/key[1]/key-distribution-period
    - rfc7906.key-validity-period.not-over at signed-data/symmetric-key-package/key[0]/key-validity-period
