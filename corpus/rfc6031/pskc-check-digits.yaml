version: 1
about: Only decimal formats have a check digit.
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
                  suite: SHA256
                  challengeFormat: { encoding: BINARY, checkDigit: true, min: 1, max: 8 }
                  responseFormat: { encoding: BASE64, length: 6, checkDigit: true }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.challenge-check-digit at signed-data/symmetric-key-package/key[0]/pskc-algorithm-parameters/together/challengeFormat
    - rfc6031.pskc.response-check-digit at signed-data/symmetric-key-package/key[0]/pskc-algorithm-parameters/together/responseFormat
