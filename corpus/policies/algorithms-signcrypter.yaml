version: 1
about: A signcrypter names no signature algorithm and no hash.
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
          signatureAlgorithm: !omit ""
          toBeSigned: { signcryptedPartsManifest: { name: xpath, parts: [/order/card] } }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml, cert: ../context/source.pem }
expect:
  verdict: rejected
  error: badSignatureAlgorithm
  findings:
    - rule: suite.signature
      at: signcrypted-data/recipient[0]/signer[0]
      says: Sign with RSA
    - rule: suite.hash
      at: signcrypted-data/recipient[0]/signer[0]
      says: must be SHA-256
    - suite.recipient at signcrypted-data/recipient[0]
