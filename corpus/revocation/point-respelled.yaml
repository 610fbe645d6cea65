version: 1
about: URIs of distribution points are compared as RFC 5280 §7.4 says.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/point-respelled.crl]
  require-crl: true
expect:
  verdict: accepted
  usable: 1
