version: 1
about: The plaintext lacks its SEQUENCE header, as .NET's EnvelopedCms writes it.
package:
  enveloped-data:
    recipients: [../context/device-rsa.pem]
    break: header
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decodeFailure
  findings:
    - encoding.pkcs7-plaintext at enveloped-data/signed-data
