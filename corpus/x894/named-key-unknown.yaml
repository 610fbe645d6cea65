version: 1
about: The receiver has no key of that name.
package:
  named-key-encrypted-data:
    keyName: "09"
    secret-file: ../context/cek.bin
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: noDecryptKey
  findings:
    - rfc5652.decryption.named-key at named-key-encrypted-data
