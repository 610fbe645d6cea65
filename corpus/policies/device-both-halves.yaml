version: 1
about: Both halves of a split, beside a whole key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { split-identifier: a }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { split-identifier: b }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - device.split.one-half at signed-data
