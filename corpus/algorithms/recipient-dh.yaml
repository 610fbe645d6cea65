version: 1
about: "A recipient that opens: dh."
package:
  enveloped-data:
    recipients: [../context/device-dh.pem]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-default at enveloped-data/recipient[0]/kari/keyEncryptionAlgorithm
