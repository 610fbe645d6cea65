version: 1
about: Without the key, what may be a receipt is not held to the content-hints of RFC 7906.
package:
  auth-enveloped-data:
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
