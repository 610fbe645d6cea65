version: 1
about: The content is encrypted to someone else.
package:
  enveloped-data:
    recipients: [../context/stranger.pem]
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
    - rfc5652.decryption.recipient at enveloped-data
