version: 1
about: An indirect CRL covers a signer whose authority issues none.
package:
  signed-data:
    signers: [{ key: ../context/pki/indirect-signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/clean.crl, ../context/pki/indirect-clean.crl]
  cert: [../context/pki/crl-issuer.cer]
  require-crl: true
expect:
  verdict: accepted
  usable: 1
