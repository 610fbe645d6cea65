version: 1
about: Signcrypted attributes stand around the content.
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
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    proves-origin: true
    attributes: { content-type: symmetric-key-package, message-digest: "00", key-province: 2.999.1, key-use: kek }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-use.consistent at signcrypted-data/symmetric-key-package/key[0]/key-use
