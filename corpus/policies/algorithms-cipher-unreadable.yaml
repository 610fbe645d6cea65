version: 1
about: No cipher is judged where none can be read.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - enveloped-data:
            recipients: [../context/device-ec.pem]
            encryptedContentInfo: !raw "3000"
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - auth-enveloped-data:
            recipients: [../context/device-ec.pem]
            authEncryptedContentInfo: !raw "3000"
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: rejected
  error: badEncryptContent
  findings:
    - encoding.malformed at signed-data/content-collection/member[0]/enveloped-data/encryptedContentInfo
    - encoding.malformed at signed-data/content-collection/member[0]/enveloped-data/encryptedContentInfo
    - encoding.malformed at signed-data/content-collection/member[1]/auth-enveloped-data/authEncryptedContentInfo
    - encoding.malformed at signed-data/content-collection/member[1]/auth-enveloped-data/authEncryptedContentInfo
