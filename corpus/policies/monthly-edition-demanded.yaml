version: 1
about: Unless it is demanded.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/monthly-edition.yaml
  template: monthly-edition
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - monthly-edition at signed-data
