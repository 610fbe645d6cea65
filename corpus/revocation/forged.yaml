version: 1
about: A CRL under another key revokes nothing, and is named in a warning.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/revoked-forged.crl]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5280.crl.usable at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
