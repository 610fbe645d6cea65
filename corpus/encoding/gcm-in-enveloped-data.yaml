version: 1
about: EnvelopedData has no field for the tag of GCM.
package:
  enveloped-data:
    cipher: aes256-gcm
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
    - rfc5652.decryption.no-place-for-tag at enveloped-data
