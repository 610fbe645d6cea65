version: 1
about: The certificate is signed with MD2.
package:
  signed-data:
    signers: [{ key: ../context/rare/md2-certified.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/rare/root.cer] }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - algorithms.broken-path at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
