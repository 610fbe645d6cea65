version: 1
about: A receipt should say when it was made.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      key-package-receipt:
        receiptOf: { pkgID: 0a01 }
        receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 0
  findings:
    - warning: rfc7191.signing-time at signed-data/signer[0]
