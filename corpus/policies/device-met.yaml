version: 1
about: A sound key of 112 bits, and one half of a split, which is not examined.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: { algorithm: ec, parameters: !raw 06052b81040021 }
          privateKey: 3021020101041cc0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02
        - version: v1
          privateKeyAlgorithm: 2.999.9
          privateKey: c0ffee
          attributes: { split-identifier: a }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: accepted
  usable: 2
