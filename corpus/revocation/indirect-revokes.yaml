version: 1
about: An indirect CRL revokes by the issuer that its entry names.
package:
  signed-data:
    signers: [{ key: ../context/pki/indirect-signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/clean.crl, ../context/pki/indirect-revoked.crl]
  cert: [../context/pki/crl-issuer.cer]
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
