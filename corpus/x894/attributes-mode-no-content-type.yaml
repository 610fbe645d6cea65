version: 1
about: The signcrypted attributes lack content-type.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-attributes }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options:
  receiver: ../context/receiver.yaml
  opened:
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    proves-origin: true
    attributes: { message-digest: "00", key-province: 2.999.1 }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - x894.attributes-mode.required at signcrypted-data
