version: 1
about: The key wrap is not supported.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01", wrap: 2.999.9 }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedKeyWrapAlgorithm
  findings:
    - rfc5652.decryption.key-wrap at enveloped-data
