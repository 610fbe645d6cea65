version: 1
about: One RSA recipient gives the content key away.
package:
  enveloped-data:
    recipients: [../context/device-ml-kem.pem, ../context/stranger.pem]
    content:
      signed-data:
        signers: [{ key: ../context/source-ml-dsa.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/post-quantum.yaml
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - post-quantum.recipient at enveloped-data/recipient[0]
