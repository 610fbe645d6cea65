version: 1
about: A current response of the issuer covers, as a CRL does.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/ocsp/root.cer]
  crl: [../context/ocsp/good.ocsp]
  require-crl: true
expect:
  verdict: accepted
  usable: 1
