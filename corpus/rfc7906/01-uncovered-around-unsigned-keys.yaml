version: 1
about: Around keys that nothing covers, it is the keys that are reported.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
    content:
      content-with-attributes:
        attrs: { key-use: kek }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at auth-enveloped-data/content-with-attributes/symmetric-key-package
    - rfc7906.key-province.required at auth-enveloped-data
    - warning: rfc7906.attribute.covered at auth-enveloped-data/content-with-attributes/key-use
