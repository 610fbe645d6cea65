version: 1
about: Each signer gives one of the optional fields, so a key must have both.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-algorithm: { keyAlg: aes256-gcm, checkWordAlg: 2.999.10 }
      - key: ../context/second-source.pem
        signedAttrs:
          key-province: 2.999.1
          key-algorithm: { keyAlg: aes256-gcm, crcAlg: 2.999.11 }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              key-algorithm: { keyAlg: aes256-gcm, checkWordAlg: 2.999.10, crcAlg: 2.999.11 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              key-algorithm: { keyAlg: aes256-gcm, crcAlg: 2.999.11 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-algorithm.consistent at signed-data/symmetric-key-package/key[1]/key-algorithm
