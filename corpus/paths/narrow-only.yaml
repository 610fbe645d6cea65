version: 1
about: The only path does not allow symmetric keys.
package:
  signed-data:
    signers: [{ key: ../context/pki/cross-signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.content-type at signed-data/symmetric-key-package
    - notice: rfc5280.crl.absent at signed-data/signer[0]
