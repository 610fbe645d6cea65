version: 1
about: Other recipients use the other parameter sets of ML-KEM.
package:
  enveloped-data:
    recipients:
      - { secret-file: ../context/kek.bin, id: "01" }
      - ori:
          oriType: kem
          oriValue:
            version: 0
            rid: { subjectKeyIdentifier: 0d01 }
            kem: ml-kem-512
            kemct: a1a2
            kdf: hkdf-sha256
            kekLength: 32
            wrap: aes256-wrap
            encryptedKey: a1a2
      - ori:
          oriType: kem
          oriValue:
            version: 0
            rid: { subjectKeyIdentifier: 0d01 }
            kem: ml-kem-1024
            kemct: a1a2
            kdf: hkdf-sha256
            kekLength: 32
            wrap: aes256-wrap
            encryptedKey: a1a2
    content:
      signed-data:
        signers: [{ key: ../context/source-ml-dsa.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/post-quantum.yaml }
expect:
  verdict: accepted
  usable: 1
