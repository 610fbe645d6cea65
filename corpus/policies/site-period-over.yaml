version: 1
about: The policy raises a built-in warning to an error.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          custodian: { account: 880091 }
          key-use: kek
          key-validity-period: { doNotUseBefore: 2026-01-01, doNotUseAfter: 2026-02-01 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc7906.key-validity-period.not-over at signed-data/signer[0]/key-validity-period
