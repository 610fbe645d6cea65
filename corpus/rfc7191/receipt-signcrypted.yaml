version: 1
about: Only a SignedData signs a receipt.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-components }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
        signatureInformation:
          key: ../context/source.pem
          toBeSigned:
            signcryptedPartsManifest: { name: xpath, parts: [/order/card] }
            signedAttributes: { binary-signing-time: 2027-01-01T00:00:00Z, content-type: key-package-receipt }
options:
  receiver: ../context/receiver.yaml
  cert: ../context/source.pem
  opened:
    content:
      key-package-receipt:
        receiptOf: { pkgID: 0a01 }
        receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
    proves-origin: true
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7191.receipt.signed at signcrypted-data/key-package-receipt
