version: 1
about: The warnings about keys are errors. So is a key that cannot be examined.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: c0ffee
        - version: v2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          publicKey: 6ed5c9f41f8115ce91aceb191a3068748dcfeb0e467525a78ed26952c8b207f7
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { user-certificate: !file ../context/source.cer }
        - version: v1
          privateKeyAlgorithm: 2.999.9
          privateKey: c0ffee
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc5958.key.well-formed at signed-data/asymmetric-key-package/key[0]
    - rfc5958.key.public-matches at signed-data/asymmetric-key-package/key[1]
    - rfc7906.user-certificate.matches-key at signed-data/asymmetric-key-package/key[2]
    - device.private-key.known at signed-data/asymmetric-key-package/key[3]
