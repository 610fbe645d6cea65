version: 1
about: The attributes mode needs content-type and message-digest.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-attributes }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 0d01 }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options:
  receiver: ../context/receiver.yaml
  opened:
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    proves-origin: true
    attributes: { key-province: 2.999.1 }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - x894.attributes-mode.required at signcrypted-data
