version: 1
about: The signer's curve has an order of 255 bits, which gives one bit of security too few.
package:
  signed-data:
    signers:
      - key: ../context/odd-pki/order-of-255-bits.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } }
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { rules: builtin:policies/site.yaml, trust: ../context/odd-pki/root.cer }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - site.signer.issuer at signed-data/signer[0]
    - site.signer.strength at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
