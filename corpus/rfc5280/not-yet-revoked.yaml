version: 1
about: Before its revocation, the certificate is good.
package:
  signed-data:
    signers: [{ key: ../context/revoked.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, at: 2026-02-01 }
expect:
  verdict: accepted
  usable: 1
