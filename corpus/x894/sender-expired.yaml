version: 1
about: The sender's certificate has expired.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-content }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 7e3d9c38098d4f0df4fd6114e7c4cb5dd87399de }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options:
  receiver: ../context/receiver.yaml
  cert: ../context/expired.pem
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - x894.sender.valid at signcrypted-data/recipient[0]
