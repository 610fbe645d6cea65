version: 1
about: A response lifts no hold.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/ocsp/root.cer]
  crl: [../context/ocsp/held.crl, ../context/ocsp/good.ocsp]
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
