version: 1
about: A certificate that is signed with SHA-1 is an error.
package:
  signed-data:
    signers: [{ key: ../context/sha1-certified.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - algorithms.weak-path at signed-data/signer[0]
