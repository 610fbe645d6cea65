version: 1
about: A key has a version that is neither v1 nor v2.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: 2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc5958.version at signed-data/asymmetric-key-package/key[0]
