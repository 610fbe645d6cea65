version: 1
about: "A spoiled content key fails like any other decryption: ecdh."
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ec.pem, break: key }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc5652.decryption.succeeds at enveloped-data
