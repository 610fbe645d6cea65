version: 1
about: With a public key the version is v2.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          publicKey: f76ed5c9f41f8115ce91aceb191a3068748dcfeb0e467525a78ed26952c8b207
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
