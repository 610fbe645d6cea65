version: 1
about: The site's devices take one signer.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 }, key-use: kek }
      - { key: ../context/second-source.pem, signedAttrs: { key-province: 2.999.1 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: tooManySigners
  findings:
    - site.one-signer at signed-data
