version: 1
about: A key may have attributes and no value.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }, { sKeyAttrs: { key-use: kek } }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
