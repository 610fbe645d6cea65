version: 1
about: The field and the attribute name different keys.
package:
  named-key-encrypted-data:
    keyName: "02"
    unprotectedAttrs: { content-decryption-key-identifier: "01" }
    secret-file: ../context/cek.bin
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: ambiguousDecrypt
  findings:
    - x894.named-key.one-name at named-key-encrypted-data
