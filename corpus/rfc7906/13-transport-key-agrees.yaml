version: 1
about: transport-key is the same throughout its scope. These agree.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, transport-key: operational } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { transport-key: operational }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
