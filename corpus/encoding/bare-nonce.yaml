version: 1
about: The parameters of GCM are a bare nonce.
package:
  auth-enveloped-data:
    authEncryptedContentInfo: { contentEncryptionAlgorithm: { parameters: !raw 040c000000000000000000000000 } }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - encoding.bare-nonce at auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
