version: 1
about: Only a key's own split-identifier makes it a half, so the keys under a signer that has one are examined.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          split-identifier: { half: a }
    content:
      asymmetric-key-package:
        - { version: v1, privateKeyAlgorithm: ed25519, privateKey: c0ffee }
        - version: v2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          publicKey: 6ed5c9f41f8115ce91aceb191a3068748dcfeb0e467525a78ed26952c8b207f7
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc5958.key.well-formed at signed-data/asymmetric-key-package/key[0]
    - warning: rfc5958.key.public-matches at signed-data/asymmetric-key-package/key[1]
