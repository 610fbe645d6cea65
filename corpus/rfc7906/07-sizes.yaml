version: 1
about: A key of the right size for each algorithm of the table.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-algorithm: aes128-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes128-gcm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes128-ccm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes128-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes128-wrap-pad }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes192-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes192-gcm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes192-ccm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes192-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes192-wrap-pad }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: aes256-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes256-gcm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes256-ccm }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes256-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: aes256-wrap-pad }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: triple-des-cbc }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: triple-des-wrap }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.1 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.3 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.4 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.9 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.21 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.23 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.24 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.29 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.41 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.43 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.44 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { key-algorithm: 2.16.840.1.101.3.4.1.49 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 29
