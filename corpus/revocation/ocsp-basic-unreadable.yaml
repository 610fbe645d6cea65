version: 1
about: A bare basic response is read too, if it can be.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    version: 5
    crls: [{ other: { otherRevInfoFormat: 1.3.6.1.5.5.7.48.1.1, otherRevInfo: !raw 0500 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/ocsp/root.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5280.crl.readable at signed-data
    - notice: rfc5280.crl.absent at signed-data/signer[0]
