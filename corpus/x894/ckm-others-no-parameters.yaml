version: 1
about: Three more algorithms need parameters; one that is not known may have none.
package:
  enveloped-data:
    recipients:
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            ckmid: { unencrypted: [1] }
            keyConstructionAlgorithm: ckm-key-transport
            encryptedRandom: a1a2
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            ckmid: { unencrypted: [1] }
            keyConstructionAlgorithm: ckm-key-agree-multiple-encrypt
            encryptedRandom: a1a2
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            ckmid: { unencrypted: [1] }
            keyConstructionAlgorithm: ckm-key-agree-hash
            encryptedRandom: a1a2
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            ckmid: { unencrypted: [1] }
            keyConstructionAlgorithm: 2.999.9
            encryptedRandom: a1a2
      - { secret-file: ../context/kek.bin, id: "01" }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - x894.ckm.parameters at enveloped-data/recipient[2]/ori
    - x894.ckm.parameters at enveloped-data/recipient[3]/ori
    - x894.ckm.parameters at enveloped-data/recipient[4]/ori
