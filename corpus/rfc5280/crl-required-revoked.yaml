version: 1
about: A revoked signer is reported as that, though no CRL covers its issuer.
package:
  signed-data:
    signers: [{ key: ../context/pki/cross-signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/cross-signer-revoked.crl]
  require-crl: true
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
