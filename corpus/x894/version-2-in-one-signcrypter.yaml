version: 1
about: One of two signcrypters has a wrong version.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-content }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
      - version: 2
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 0d01 }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: versionNumberMismatch
  findings:
    - x894.signcrypted-data.version at signcrypted-data
    - notice: x894.signcrypter.set-aside at signcrypted-data
