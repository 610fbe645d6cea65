version: 1
about: A response with no answer in it is of no use.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    version: 5
    crls: [{ other: { otherRevInfoFormat: 1.3.6.1.5.5.7.16.2, otherRevInfo: !raw 30030a0103 } }]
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
