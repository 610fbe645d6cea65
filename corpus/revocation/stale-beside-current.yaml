version: 1
about: A stale CRL is harmless beside a current one.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/clean-stale.crl, ../context/pki/clean-second.crl]
  require-crl: true
expect:
  verdict: accepted
  usable: 1
