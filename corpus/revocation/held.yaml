version: 1
about: A hold revokes.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/held.crl]
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
