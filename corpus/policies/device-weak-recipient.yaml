version: 1
about: A recipient's key under 2048 bits is an error.
package:
  enveloped-data:
    recipients: [../context/device-small.pem]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: unsupportedKeySize
  findings:
    - algorithms.small-recipient-key at enveloped-data/recipient[0]
