version: 1
about: The signer's own key is strong, but its anchor's is not.
package:
  signed-data:
    signers:
      - key: ../context/under-small-ca.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } }
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { rules: builtin:policies/site.yaml, trust: ../context/rare/small-ca.cer }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - site.signer.issuer at signed-data/signer[0]
    - site.signer.strength at signed-data/signer[0]
    - warning: algorithms.weak-path at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
