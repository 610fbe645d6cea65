version: 1
about: Ed448 signs the package and the certificate.
package:
  signed-data:
    signers: [{ key: ../context/pki/ed448.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5280.crl.absent at signed-data/signer[0]
