version: 1
about: A carried CRL that cannot be parsed is a warning.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    crls: [!raw 300730003000030100]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5280.crl.readable at signed-data
    - notice: rfc5280.crl.absent at signed-data/signer[0]
