version: 1
about: A key that is certified for key agreement signs.
package:
  signed-data:
    signers: [{ key: ../context/device-ec.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc5280.key-usage at signed-data/signer[0]
