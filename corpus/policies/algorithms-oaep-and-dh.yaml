version: 1
about: RSAES-OAEP and Diffie-Hellman convey the key for a wrap of 256 bits.
package:
  enveloped-data:
    recipients:
      - { certificate: ../context/device-rsa.pem, algorithm: rsa-oaep }
      - { certificate: ../context/device-dh.pem, wrap: aes256-wrap-pad }
    cipher: aes256-wrap-pad
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-default at enveloped-data/recipient[1]/kari/keyEncryptionAlgorithm
