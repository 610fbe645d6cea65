version: 1
about: A countersigner of a receipt need give no time.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z }
        countersigners: [{ key: ../context/second-source.pem }]
    content:
      key-package-receipt:
        receiptOf: { pkgID: 0a01 }
        receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 0
