version: 1
about: What cannot be decrypted is not said to lack keys.
package:
  encrypted-key-package:
    enveloped:
      recipients: [{ secret-file: ../context/kek.bin, id: "09" }]
      content:
        signed-data:
          signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
          content:
            symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: noMatchingRecipientInfo
  findings:
    - rfc5652.decryption.recipient at encrypted-key-package
