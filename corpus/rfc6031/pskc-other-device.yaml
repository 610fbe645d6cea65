version: 1
about: The keys are bound to another device.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { pskc-key-id: 1, pskc-algorithm: HOTP, pskc-device-binding: token-8 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc6031.pskc.device-binding at signed-data/symmetric-key-package/key[0]/pskc-device-binding
