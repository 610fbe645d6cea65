version: 1
about: Durations are compared as written, so seven days are not one week. These agree.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-duration: { weeks: 1 } } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { key-duration: { weeks: 1 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
