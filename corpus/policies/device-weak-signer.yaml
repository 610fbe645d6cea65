version: 1
about: The signer has a small key.
package:
  signed-data:
    signers: [{ key: ../context/small-key.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: unsupportedKeySize
  findings:
    - algorithms.small-signer-key at signed-data/signer[0]
