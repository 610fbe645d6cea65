version: 1
about: The signer has no path, and its own key is too weak.
package:
  signed-data:
    signers:
      - key: ../context/source-rsa.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } }
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { rules: builtin:policies/site.yaml, trust: ../context/odd-pki/root.cer }
expect:
  verdict: rejected
  error: noTrustAnchor
  findings:
    - rfc5280.path.anchored at signed-data/signer[0]
    - site.signer.issuer at signed-data/signer[0]
    - site.signer.strength at signed-data/signer[0]
