version: 1
about: Annex A names the version 0.
package:
  named-key-encrypted-data:
    version: 0
    keyName: "02"
    secret-file: ../context/cek.bin
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
