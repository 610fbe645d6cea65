version: 1
about: The key is derived over NULL wrap parameters that are not sent, as by BouncyCastle for C#.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ec.pem, break: derivation }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - encoding.null-wrap-parameters at enveloped-data/recipient[0]
