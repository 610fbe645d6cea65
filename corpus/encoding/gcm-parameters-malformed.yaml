version: 1
about: Malformed parameters of no known pattern get the general finding.
package:
  auth-enveloped-data:
    authEncryptedContentInfo: { contentEncryptionAlgorithm: { parameters: !raw "020101" } }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - encoding.malformed at auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
