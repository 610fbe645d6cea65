version: 1
about: A Diffie-Hellman key of 2048 bits, in a subgroup of 222.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm:
            algorithm: dh
            parameters: !raw >-
              308201260282010100
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
              020102021c3fffffffffffffffffffffffffffffffffffffffffffffffffffffff
          privateKey: "020107"
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: unsupportedKeySize
  findings:
    - device.private-key.strong at signed-data/asymmetric-key-package/key[0]
