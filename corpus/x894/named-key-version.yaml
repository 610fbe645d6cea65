version: 1
about: The version is 0 or 1.
package:
  named-key-encrypted-data:
    keyName: "02"
    version: 2
    secret-file: ../context/cek.bin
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
    - x894.named-key.version at named-key-encrypted-data
