version: 1
about: Keys were given, and no signcrypter names one of them.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-content }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 0d01 }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: noMatchingRecipientInfo
  findings:
    - rfc5652.decryption.recipient at signcrypted-data
