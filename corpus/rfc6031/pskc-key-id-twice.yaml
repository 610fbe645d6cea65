version: 1
about: Two keys of one package have one identifier.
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
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 2
              pskc-algorithm: HOTP
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
  findings:
    - warning: rfc6031.pskc.key-id-unique at signed-data/symmetric-key-package/key[2]/pskc-key-id
