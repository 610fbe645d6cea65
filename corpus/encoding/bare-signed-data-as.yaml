version: 1
about: With --as, a bare SignedData is checked like any other.
bare: true
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, as: signed-data }
expect:
  verdict: accepted
  usable: 1
