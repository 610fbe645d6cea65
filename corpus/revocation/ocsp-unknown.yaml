version: 1
about: The status unknown covers nothing.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/ocsp/root.cer]
  crl: [../context/ocsp/unknown.ocsp]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5280.crl.usable at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
