version: 1
about: An algorithm of many sizes, an unknown one, a split, a check word, a CRC, and no bytes at all.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-algorithm: hmac-sha256 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00
          - sKeyAttrs: { key-algorithm: 2.999.9 }
            sKey: c0ffee
          - sKeyAttrs: { key-algorithm: aes256-gcm, split-identifier: a }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00
          - sKeyAttrs: { key-algorithm: { keyAlg: aes256-gcm, checkWordAlg: 2.999.8 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00
          - sKeyAttrs: { key-algorithm: { keyAlg: aes256-gcm, crcAlg: 2.999.8 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00
          - sKeyAttrs: { key-algorithm: aes256-gcm }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 6
