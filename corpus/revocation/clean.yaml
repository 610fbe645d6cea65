version: 1
about: A current CRL covers the signer.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/clean.crl]
  require-crl: true
expect:
  verdict: accepted
  usable: 1
