version: 1
about: The version is 0.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ml-kem.pem, with: { version: 2 } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEnvelopedData
  findings:
    - rfc9629.version at enveloped-data/recipient[0]/ori
