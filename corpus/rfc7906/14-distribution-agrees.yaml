version: 1
about: The inner occurrence may leave out the start. These agree.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-distribution-period: { doNotDistBefore: 2026-01-01, doNotDistAfter: 2098-01-01 }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-distribution-period: { doNotDistBefore: 2026-01-01, doNotDistAfter: 2098-01-01 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-distribution-period: { doNotDistAfter: 2098-01-01 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
