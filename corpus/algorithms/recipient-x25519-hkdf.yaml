version: 1
about: "A recipient that opens: x25519-hkdf."
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-x25519.pem, algorithm: ecdh-hkdf-sha256, ukm: 0a0b }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
