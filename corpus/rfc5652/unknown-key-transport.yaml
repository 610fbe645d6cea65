version: 1
about: The key transport is not supported.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-rsa.pem, algorithm: 2.999.9 }]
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
    - rfc5652.decryption.key-management at enveloped-data
