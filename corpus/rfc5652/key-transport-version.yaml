version: 1
about: With issuer and serial number the version is 0.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-rsa.pem, with: { version: 2 } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyTransRecipientInfo
  findings:
    - rfc5652.key-transport.version at enveloped-data/recipient[0]/ktri
