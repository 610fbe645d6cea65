version: 1
about: The inner occurrence may leave out the end. Each of these keys differs.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-validity-period: { doNotUseBefore: 2026-01-01, doNotUseAfter: 2098-01-01 }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-validity-period: { doNotUseBefore: 2026-01-02, doNotUseAfter: 2098-01-01 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-validity-period: { doNotUseBefore: 2026-01-01, doNotUseAfter: 2098-01-02 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-validity-period.consistent at signed-data/symmetric-key-package/key[0]/key-validity-period
    - rfc7906.key-validity-period.consistent at signed-data/symmetric-key-package/key[1]/key-validity-period
