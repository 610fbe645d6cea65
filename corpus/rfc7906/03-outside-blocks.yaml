version: 1
about: Other serial numbers, and blocks of other lengths.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          community-identifiers:
            - hwModuleList:
                hwType: 2.999.4
                hwSerialEntries:
                  - { single: "0104" }
                  - { block: { low: "0000", high: "0104" } }
                  - { block: { low: "0106", high: ffff } }
                  - { block: { low: "00", high: ffff } }
                  - { block: { low: "0000", high: ff } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc7906.community-identifiers.member at signed-data/signer[0]/community-identifiers
