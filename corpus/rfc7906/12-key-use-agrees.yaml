version: 1
about: key-use is the same throughout its scope. These agree.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-use: kek } }]
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
