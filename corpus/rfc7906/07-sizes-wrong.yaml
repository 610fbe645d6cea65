version: 1
about: Each key has eight bytes too few, or too many.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-algorithm: aes128-cbc }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes128-gcm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes128-ccm }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes128-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes128-wrap-pad }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes192-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes192-gcm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes192-ccm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes192-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes192-wrap-pad }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes256-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes256-gcm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes256-ccm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes256-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes256-wrap-pad }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: triple-des-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: triple-des-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.1 }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.3 }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.4 }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.9 }
            sKey: c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.21 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.23 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.24 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.29 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.41 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.43 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.44 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.49 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[0]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[1]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[2]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[3]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[4]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[5]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[6]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[7]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[8]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[9]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[10]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[11]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[12]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[13]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[14]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[15]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[16]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[17]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[18]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[19]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[20]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[21]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[22]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[23]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[24]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[25]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[26]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[27]
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[28]
