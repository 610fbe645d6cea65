version: 1
about: EncryptedData, with its key named by an attribute.
package:
  encrypted-data:
    secret-file: ../context/cek.bin
    unprotectedAttrs: { content-decryption-key-identifier: "02" }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
