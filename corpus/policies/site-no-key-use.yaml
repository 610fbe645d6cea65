version: 1
about: The key does not say what it is for.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: missingKeyType
  findings:
    - site.key-use.required at signed-data/symmetric-key-package/key[0]
