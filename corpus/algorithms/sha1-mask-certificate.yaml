version: 1
about: The signer's certificate is signed with RSASSA-PSS and SHA-256, but the mask is left to SHA-1.
package:
  signed-data:
    signers:
      - key: ../context/rare/sha1-mask-certified.pem
        signedAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: ../context/rare/root.cer }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-path at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
