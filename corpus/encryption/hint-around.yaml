version: 1
about: An attribute about its own layer is no guess at a plaintext.
package:
  authenticated-data:
    recipients: [../context/device-ec.pem]
    authAttrs:
      content-hints: symmetric-key-package
      signing-time: { utcTime: 2026-06-01T00:00:00Z }
      binary-signing-time: 2026-06-01T00:00:00Z
      cms-algorithm-protection: { digestAlgorithm: sha256, macAlgorithm: hmac-sha256 }
    content:
      enveloped-data:
        recipients: [../context/device-ec.pem]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
