version: 1
about: The anchor itself has a key one bit under 2048.
package:
  signed-data:
    signers: [{ key: ../context/under-small-ca.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/rare/small-ca.cer] }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-path at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
