version: 1
about: A default from content constraints counts as the key's.
package:
  signed-data:
    signers:
      - { key: ../context/kek-only.pem, signedAttrs: { key-province: 2.999.1, custodian: { account: 880091 } } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: accepted
  usable: 1
