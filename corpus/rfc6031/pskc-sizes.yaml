version: 1
about: A least size above the greatest.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-algorithm-parameters: { challengeFormat: { encoding: BINARY, min: 9, max: 8 } }
              pskc-pin-policy: { pinUsageMode: Local, minLength: 5, maxLength: 4 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc6031.pskc.challenge-size at signed-data/symmetric-key-package/key[0]/pskc-algorithm-parameters/challengeFormat
    - warning: rfc6031.pskc.pin-size at signed-data/symmetric-key-package/key[0]/pskc-pin-policy
