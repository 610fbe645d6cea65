version: 1
about: Skipped by name, trust does not hold the verdict back.
package:
  signed-data:
    signers: [{ key: ../context/stranger.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, skip: trust }
expect:
  verdict: accepted
  usable: 1
