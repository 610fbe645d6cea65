version: 1
about: The path that would authorise is revoked.
package:
  signed-data:
    signers: [{ key: ../context/pki/cross-signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/cross-wide-revoked.crl]
  cert: [../context/pki/cross-wide.cer]
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.content-type at signed-data/symmetric-key-package
    - notice: rfc5280.crl.absent at signed-data/signer[0]
