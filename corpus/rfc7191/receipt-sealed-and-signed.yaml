version: 1
about: The same under a further signature.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs:
                  binary-signing-time: 2027-01-01T00:00:00Z
            content:
              key-package-receipt:
                receiptOf: { pkgID: 0a01 }
                receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { trust: ../context/root.cer, crl: ../context/crls.pem }
expect:
  verdict: incomplete
