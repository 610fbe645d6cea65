version: 1
about: The version of a KEKRecipientInfo is 2, where it must be 4.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01", with: { version: 2 } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKEKRecipientInfo
  findings:
    - rfc5652.kek.version at enveloped-data/recipient[0]/kekri
