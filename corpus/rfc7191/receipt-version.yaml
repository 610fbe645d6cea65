version: 1
about: The version is 2.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
    content:
      key-package-receipt:
        version: 1
        receiptOf: { pkgID: 0a01 }
        receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: versionNumberMismatch
  findings:
    - rfc7191.receipt.version at signed-data/key-package-receipt
