version: 1
about: As a SEQUENCE, the algorithm parameters have all three parts.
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
              pskc-algorithm-parameters: { together: {} }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              pskc-key-id: 2
              pskc-algorithm: HOTP
              pskc-algorithm-parameters: { together: { suite: SHA256 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.algorithm-parameters at signed-data/symmetric-key-package/key[0]/pskc-algorithm-parameters
    - rfc6031.pskc.algorithm-parameters at signed-data/symmetric-key-package/key[1]/pskc-algorithm-parameters
