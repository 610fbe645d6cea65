version: 1
about: An attribute that may not stand there is reported for that alone.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
    content:
      signed-data:
        signers:
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            unsignedAttrs: { key-use: kek }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.key-use.placement at auth-enveloped-data/signed-data/signer[0]/key-use
