version: 1
about: Two permitted values give no default for the key that has none.
package:
  signed-data:
    signers: [{ key: ../context/kek-or-tek.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: ambiguousDefaultValue
  findings:
    - rfc6010.default at signed-data/symmetric-key-package/key[1]
