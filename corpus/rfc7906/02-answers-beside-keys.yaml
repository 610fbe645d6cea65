version: 1
about: A receipt or an error beside keys needs no hints.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
            content:
              key-package-receipt:
                receiptOf: { pkgID: 0a01 }
                receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
        - signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
            content:
              key-package-error:
                errorOf: { pkgID: 0a01 }
                errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
                errorCode: { enum: badKeyPackage }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
