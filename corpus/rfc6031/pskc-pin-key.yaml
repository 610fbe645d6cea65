version: 1
about: One PIN is in another key of the package, and one is nowhere.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-pin-policy: { pinKeyId: 2, pinUsageMode: Local }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 2
              pskc-algorithm: HOTP
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 3
              pskc-algorithm: HOTP
              pskc-pin-policy: { pinKeyId: 4, pinUsageMode: Local }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc6031.pskc.pin-key at signed-data/symmetric-key-package/key[2]/pskc-pin-policy
