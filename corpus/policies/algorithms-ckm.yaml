version: 1
about: A CKM recipient has none of the named algorithms.
package:
  enveloped-data:
    recipients:
      - ../context/device-rsa.pem
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            ckmid: { unencrypted: [1] }
            keyConstructionAlgorithm: { algorithm: ckm-key-agree-hash, parameters: sha256 }
            encryptedRandom: a1a2
    cipher: aes256-wrap-pad
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - rule: suite.recipient
      at: enveloped-data/recipient[1]
      says: Convey the key
