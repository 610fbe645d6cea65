version: 1
about: A curve whose order has 223 bits gives 111 bits of security.
package:
  signed-data:
    signers: [{ key: ../context/rare/curve-223.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/rare/root.cer] }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.small-signer-key at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
