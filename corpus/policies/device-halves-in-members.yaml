version: 1
about: One signature covers two members, each with one half.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - symmetric-key-package: { sKeys: [{ sKeyAttrs: { split-identifier: a }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - symmetric-key-package: { sKeys: [{ sKeyAttrs: { split-identifier: b }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - device.split.one-half at signed-data
