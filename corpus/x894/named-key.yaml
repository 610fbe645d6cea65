version: 1
about: It opens with the receiver's key of that name.
package:
  named-key-encrypted-data:
    keyName: "02"
    unprotectedAttrs: { content-decryption-key-identifier: "02" }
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
