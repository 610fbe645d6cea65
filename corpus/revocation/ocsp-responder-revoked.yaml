version: 1
about: A revoked responder says nothing.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/ocsp/root.cer]
  crl: [../context/ocsp/good-delegated.ocsp, ../context/ocsp/responder-revoked.crl]
  require-crl: true
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5280.crl.required at signed-data/signer[0]
    - warning: rfc5280.crl.usable at signed-data/signer[0]
