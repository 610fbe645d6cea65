version: 1
about: Constraints reach the attributes of keys.
package:
  signed-data:
    signers: [{ key: ../context/kek-only.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: constraintViolation
  findings:
    - rfc6010.attribute-value at signed-data/symmetric-key-package/key[1]/key-use
