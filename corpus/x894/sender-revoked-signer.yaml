version: 1
about: A sender that also signs is named once, as the signer.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-components }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: c7102a5378190ad8b565ceb02c73e62cd313459b }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
        signatureInformation:
          key: ../context/revoked.pem
          toBeSigned: { signcryptedPartsManifest: { name: xpath, parts: [/order/card] } }
options:
  receiver: ../context/receiver.yaml
  cert: ../context/revoked.pem
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signcrypted-data/recipient[0]/signer[0]
