version: 1
about: A member that is signcrypted for someone else costs only its own keys.
package:
  content-collection:
    - signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    - signcrypted-data:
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
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.decryption.recipient at content-collection/member[1]/signcrypted-data
