version: 1
about: triple-des-cbc is read, with a warning.
package:
  enveloped-data:
    cipher: triple-des-cbc
    recipients: [../context/device-rsa.pem]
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
    - warning: algorithms.weak at enveloped-data/encryptedContentInfo/contentEncryptionAlgorithm
