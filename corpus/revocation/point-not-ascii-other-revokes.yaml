version: 1
about: A CRL for another such point revokes all the same.
package:
  signed-data:
    signers: [{ key: ../context/points/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/points/root.cer]
  crl: [../context/points/other-revokes.crl, ../context/points/own.crl]
  require-crl: true
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - rfc5280.path.not-revoked at signed-data/signer[0]
    - warning: rfc5280.certificate.point-ascii at signed-data/signer[0]/certificate[0]
    - warning: rfc5280.crl.point-ascii at signed-data/signer[0]
