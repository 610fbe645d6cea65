version: 1
about: A key agreement names no wrap.
package:
  enveloped-data:
    recipients:
      - ../context/device-rsa.pem
      - { certificate: ../context/device-ec.pem, with: { keyEncryptionAlgorithm: !raw 300806062b8104010b01 } }
    cipher: aes256-wrap-pad
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: rejected
  error: unsupportedKeyWrapAlgorithm
  findings:
    - rule: suite.same-key-wrap
      at: enveloped-data/recipient[1]
      says: must be wrapped
