version: 1
about: A CRL for some reasons is not enough.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/compromises.crl]
  require-crl: true
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5280.crl.required at signed-data/signer[0]
