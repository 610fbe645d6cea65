version: 1
about: The signer of a signcrypter names no hash, so Ed25519 has none to be compared with.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-components }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: e90d421b9db659d425cf271f5d8785c9a8197834 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
        signatureInformation:
          key: ../context/source-ed25519.pem
          toBeSigned: { signcryptedPartsManifest: { name: xpath, parts: [/order/card] } }
options:
  receiver: ../context/receiver.yaml
  cert: ../context/source-ed25519.pem
expect:
  verdict: incomplete
