version: 1
about: A tag that anyone could have made does not make a relay a mere relay.
package:
  signed-data:
    signers: [{ key: ../context/relay.pem, signedAttrs: { content-hints: symmetric-key-package } }]
    content:
      auth-enveloped-data:
        recipients: [../context/device-rsa.pem]
        authAttrs: { key-province: 2.999.1 }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.can-source at signed-data/auth-enveloped-data/symmetric-key-package
