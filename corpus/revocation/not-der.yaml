version: 1
about: A CRL that is not DER is verified as it was sent.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/revoked-not-der.crl]
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
    - warning: rfc5280.crl.der at signed-data/signer[0]
