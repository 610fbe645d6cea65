version: 1
about: The signer's certificate is not at hand.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } }
        carry: false
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/site.yaml }
expect:
  verdict: rejected
  error: missingCertificate
  findings:
    - rfc5652.signature.certificate at signed-data/signer[0]
    - rule: site.signer.issuer
      at: signed-data/signer[0]
      says: none of the site
