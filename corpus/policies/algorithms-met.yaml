version: 1
about: RFC 6160's algorithms throughout.
package:
  enveloped-data:
    cipher: aes128-wrap-pad
    recipients: [{ certificate: ../context/device-ec.pem, wrap: aes128-wrap-pad }, ../context/device-rsa.pem]
    content:
      auth-enveloped-data:
        recipients: [../context/device-rsa.pem]
        authAttrs: { content-hints: symmetric-key-package }
        content:
          signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/algorithms.yaml
expect:
  verdict: accepted
  usable: 1
