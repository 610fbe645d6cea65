version: 1
about: A point that differs in one byte is another, whatever some code page makes of it.
package:
  signed-data:
    signers: [{ key: ../context/points/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/points/root.cer]
  crl: [../context/points/other.crl]
  require-crl: true
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5280.crl.required at signed-data/signer[0]
    - warning: rfc5280.crl.usable at signed-data/signer[0]
    - warning: rfc5280.certificate.point-ascii at signed-data/signer[0]/certificate[0]
    - warning: rfc5280.crl.point-ascii at signed-data/signer[0]
