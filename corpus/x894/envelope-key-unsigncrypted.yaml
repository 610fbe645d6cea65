version: 1
about: The envelope key stands among the unsigncrypted attributes.
package:
  signcrypted-data:
    version: 1
    contentInformation:
      mode: signcrypted-envelope
      content:
        version: 1
        keyName: 0d02
        encryptedContentInfo:
          contentType: signcrypted-envelope
          contentEncryptionAlgorithm: { algorithm: aes256-cbc, parameters: "00000000000000000000000000000000" }
          encryptedContent: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
        unsigncryptedAttributes: { signcrypted-envelope-key: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - x894.envelope-key.signcrypted at signcrypted-data/recipient[0]/signcrypted-envelope-key
