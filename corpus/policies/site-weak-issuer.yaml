version: 1
about: The signer's own key is strong, but its issuer's is not.
package:
  signed-data:
    signers:
      - key: ../context/under-small-ca.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091, office: North } }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-use: tek, key-duration: { hours: 24 }, custodian: { account: 880091 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - { sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - site.signer.issuer at signed-data/signer[0]
    - site.signer.strength at signed-data/signer[0]
    - warning: algorithms.weak-path at signed-data/signer[0]
