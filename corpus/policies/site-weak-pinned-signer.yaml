version: 1
about: The signer is its own anchor, so its path is empty. Its key is too weak all the same.
package:
  signed-data:
    signers:
      - key: ../context/source-rsa.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } }
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { rules: builtin:policies/site.yaml, trust: ../context/source-rsa.pem }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - site.signer.issuer at signed-data/signer[0]
    - site.signer.strength at signed-data/signer[0]
