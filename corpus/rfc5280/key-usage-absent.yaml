version: 1
about: A certificate with no key usage does not limit its key.
package:
  signed-data:
    signers: [{ key: ../context/rare/no-key-usage.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/rare/root.cer] }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5280.crl.absent at signed-data/signer[0]
