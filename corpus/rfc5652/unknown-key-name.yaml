version: 1
about: The receiver does not hold the named key.
package:
  encrypted-data:
    secret-file: ../context/cek.bin
    unprotectedAttrs: { content-decryption-key-identifier: "09" }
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
    - rfc5652.decryption.named-key at encrypted-data
