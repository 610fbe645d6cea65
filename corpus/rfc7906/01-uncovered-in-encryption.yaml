version: 1
about: An attribute inside the encryption would lose its force with a signature around that.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
    content:
      content-with-attributes:
        attrs: { key-use: kek }
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.attribute.covered-in-encryption at auth-enveloped-data/content-with-attributes/key-use
    - warning: rfc7906.attribute.covered at auth-enveloped-data/content-with-attributes/key-use
