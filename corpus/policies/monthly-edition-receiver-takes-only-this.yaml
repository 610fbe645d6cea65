version: 1
about: A receiver that lists templates refuses all else.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/template-receiver.yaml
  rules: builtin:policies/monthly-edition.yaml
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - templates.receiver at signed-data
