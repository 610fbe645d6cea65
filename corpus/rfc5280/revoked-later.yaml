version: 1
about: A CRL that was issued before the validation time revokes, whatever the date of its entry.
package:
  signed-data:
    signers: [{ key: ../context/revoked.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, at: 2026-02-01 }
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
