version: 1
about: With unprotected attributes the version is 2.
package:
  encrypted-data:
    version: 0
    secret-file: ../context/cek.bin
    unprotectedAttrs: { content-decryption-key-identifier: "02" }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncryptedData
  findings:
    - rfc5652.encrypted-data.version at encrypted-data
