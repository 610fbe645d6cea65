version: 1
about: A SignedData without signers does not sign a receipt.
package:
  signed-data:
    signers: []
    content:
      key-package-receipt:
        receiptOf: { pkgID: 0a01 }
        receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.signed-data.no-signers at signed-data
    - rfc7191.receipt.signed at signed-data/key-package-receipt
