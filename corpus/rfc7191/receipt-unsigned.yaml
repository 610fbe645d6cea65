version: 1
about: A receipt must be signed.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      key-package-receipt:
        receiptOf: { pkgID: 0a01 }
        receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7191.receipt.signed at enveloped-data/key-package-receipt
    - encryption.plaintext-covered at enveloped-data
