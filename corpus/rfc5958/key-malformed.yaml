version: 1
about: One byte is missing, and one key lacks its OCTET STRING. A split and an unknown algorithm are not judged.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 041fc0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: c0ffee
          attributes: { split-identifier: a }
        - version: v1
          privateKeyAlgorithm: 2.999.9
          privateKey: c0ffee
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 4
  findings:
    - warning: rfc5958.key.well-formed at signed-data/asymmetric-key-package/key[0]
    - warning: rfc5958.key.well-formed at signed-data/asymmetric-key-package/key[1]
