version: 1
about: "A PKCS #8 key on its own."
bare: true
package:
  private-key:
    version: v1
    privateKeyAlgorithm: ed25519
    privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
    attributes: { key-use: kesk }
options:
  receiver: ../context/receiver.yaml
  as: private-key
  profile: cms
expect:
  verdict: accepted
  usable: 1
