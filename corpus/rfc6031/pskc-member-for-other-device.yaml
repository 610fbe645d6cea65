version: 1
about: A member that is bound to another device costs only its own keys.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          content-hints: symmetric-key-package
    content:
      content-collection:
        - symmetric-key-package:
            sKeys:
              - sKeyAttrs:
                  pskc-key-id: 1
                  pskc-algorithm: HOTP
                  pskc-device-binding: token-8
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
        - symmetric-key-package:
            sKeys:
              - sKeyAttrs:
                  pskc-key-id: 1
                  pskc-algorithm: HOTP
                  pskc-device-binding: token-7
                sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc6031.pskc.device-binding at signed-data/content-collection/member[0]/symmetric-key-package/key[0]/pskc-device-binding
