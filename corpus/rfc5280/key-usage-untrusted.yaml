version: 1
about: The key usage of a certificate with no path is not judged.
package:
  signed-data:
    signers: [{ key: ../context/device-ec.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/rare/root.cer] }
expect:
  verdict: rejected
  error: noTrustAnchor
  findings:
    - rfc5280.path.anchored at signed-data/signer[0]
