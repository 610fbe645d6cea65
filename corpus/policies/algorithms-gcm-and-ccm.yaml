version: 1
about: With AES-GCM and AES-CCM, key agreement may use any wrap.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    cipher: aes256-ccm
    authAttrs: { content-hints: symmetric-key-package }
    content:
      auth-enveloped-data:
        recipients: [../context/device-ec.pem]
        cipher: aes128-ccm
        authAttrs: { content-hints: symmetric-key-package }
        content:
          auth-enveloped-data:
            recipients: [../context/device-ec.pem]
            cipher: aes128-gcm
            authAttrs: { content-hints: symmetric-key-package }
            content:
              signed-data:
                signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                content:
                  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: accepted
  usable: 1
