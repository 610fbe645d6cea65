version: 1
about: The version is 3.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ec.pem, with: { version: 2 } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyAgreeRecipientInfo
  findings:
    - rfc5652.key-agreement.version at enveloped-data/recipient[0]/kari
