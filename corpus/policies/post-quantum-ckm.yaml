version: 1
about: A CKM recipient has no algorithm that the policy takes.
package:
  enveloped-data:
    recipients:
      - { secret-file: ../context/kek.bin, id: "01" }
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            ckmid: { unencrypted: [1] }
            keyConstructionAlgorithm: { algorithm: ckm-key-agree-hash, parameters: sha256 }
            encryptedRandom: a1a2
    content:
      signed-data:
        signers: [{ key: ../context/source-ml-dsa.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/post-quantum.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - rule: post-quantum.recipient
      at: enveloped-data/recipient[1]
      says: Use ML-KEM
