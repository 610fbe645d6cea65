version: 1
about: A spoiled RSA ciphertext looks like a wrong MAC (RFC 3218).
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package } }]
    content:
      authenticated-data:
        recipients: [{ certificate: ../context/device-rsa.pem, break: key }]
        authAttrs: { key-province: 2.999.1 }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidMAC
  findings:
    - rfc5652.mac.valid at signed-data/authenticated-data
