version: 1
about: Triple DES wrap is written with NULL parameters.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ec.pem, wrap: triple-des-wrap }]
    cipher: triple-des-cbc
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
    - warning: algorithms.weak at enveloped-data/recipient[0]/kari/keyEncryptionAlgorithm
    - warning: algorithms.weak at enveloped-data/encryptedContentInfo/contentEncryptionAlgorithm
