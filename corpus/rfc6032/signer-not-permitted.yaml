version: 1
about: A permission for the key package inside is not enough.
package:
  signed-data:
    signers: [{ key: ../context/kek-or-tek.pem }]
    content:
      encrypted-key-package:
        enveloped:
          recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
          content:
            signed-data:
              signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
              content:
                symmetric-key-package:
                  sKeys: [{ sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.content-type at signed-data/encrypted-key-package
