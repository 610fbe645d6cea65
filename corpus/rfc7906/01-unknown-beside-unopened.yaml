version: 1
about: Keys may be in the member that cannot be decrypted.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            content:
              2.999.9: !raw "0500"
        - enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "09" }]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: noMatchingRecipientInfo
  findings:
    - rfc5652.decryption.recipient at signed-data/content-collection/member[1]/enveloped-data
    - notice: rfc5652.content-type.unread at signed-data/content-collection/member[0]/enveloped-data/unknown-content
