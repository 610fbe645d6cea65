version: 1
about: The signer of a signcrypter names no hash, so Ed448 has none to be compared with.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-components }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: adf96e0223e1e8a4d449da0024ae0772324f47c7 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
        signatureInformation:
          key: ../context/pki/ed448.pem
          toBeSigned: { signcryptedPartsManifest: { name: xpath, parts: [/order/card] } }
options:
  receiver: ../context/receiver.yaml
  cert: ../context/pki/ed448.pem
  trust: [../context/pki/root.cer]
expect:
  verdict: incomplete
  findings:
    - notice: rfc5280.crl.absent at signcrypted-data/recipient[0]/signer[0]
