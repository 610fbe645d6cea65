version: 1
about: The public key belongs to another key. That of a split belongs to the whole key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          publicKey: 6ed5c9f41f8115ce91aceb191a3068748dcfeb0e467525a78ed26952c8b207f7
        - version: v2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { split-identifier: a }
          publicKey: 6ed5c9f41f8115ce91aceb191a3068748dcfeb0e467525a78ed26952c8b207f7
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc5958.key.public-matches at signed-data/asymmetric-key-package/key[0]
