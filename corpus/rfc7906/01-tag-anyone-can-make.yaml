version: 1
about: Anyone can encrypt to a public key.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at auth-enveloped-data/symmetric-key-package
    - warning: rfc7906.attribute.covered at auth-enveloped-data/key-province
