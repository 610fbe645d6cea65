version: 1
about: Each key lacks another of the three parameters.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-algorithm-parameters:
                together:
                  challengeFormat: { encoding: DECIMAL, min: 4, max: 8 }
                  responseFormat: { encoding: DECIMAL, length: 6 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 2
              pskc-algorithm: HOTP
              pskc-algorithm-parameters:
                together: { suite: SHA256, responseFormat: { encoding: DECIMAL, length: 6 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 3
              pskc-algorithm: HOTP
              pskc-algorithm-parameters:
                together: { suite: SHA256, challengeFormat: { encoding: DECIMAL, min: 4, max: 8 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.algorithm-parameters at signed-data/symmetric-key-package/key[0]/pskc-algorithm-parameters
    - rfc6031.pskc.algorithm-parameters at signed-data/symmetric-key-package/key[1]/pskc-algorithm-parameters
    - rfc6031.pskc.algorithm-parameters at signed-data/symmetric-key-package/key[2]/pskc-algorithm-parameters
