version: 1
about: The key has a value that the signer may use.
package:
  signed-data:
    signers: [{ key: ../context/kek-or-tek.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
