version: 1
about: What is sealed may be a receipt, which needs no content-type.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { binary-signing-time: 2027-01-01T00:00:00Z, content-type: !omit "" }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
        content:
          key-package-receipt:
            receiptOf: { pkgID: 0a01 }
            receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { trust: ../context/root.cer }
expect:
  verdict: incomplete
