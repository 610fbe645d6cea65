version: 1
about: Anyone can make a MAC under a key that they send, so it covers no guess.
package:
  authenticated-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package, key-use: kek }
    content:
      enveloped-data:
        recipients: [../context/device-ec.pem]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            content:
              symmetric-key-package:
                sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - encryption.outer-attribute-covered at authenticated-data/key-use
    - warning: rfc7906.attribute.covered at authenticated-data/key-use
