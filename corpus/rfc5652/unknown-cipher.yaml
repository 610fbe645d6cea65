version: 1
about: The cipher is not supported.
package:
  enveloped-data:
    cipher: 2.999.9
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncryptAlgorithm
  findings:
    - rfc5652.decryption.cipher at enveloped-data
