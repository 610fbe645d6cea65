version: 1
about: Another purpose is a warning if it is not critical.
package:
  signed-data:
    signers: [{ key: ../context/pki/for-servers.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.signer-purpose.other at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
