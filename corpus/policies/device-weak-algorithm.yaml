version: 1
about: A signature with DSA is an error.
package:
  signed-data:
    signers: [{ key: ../context/source-dsa.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - algorithms.weak at signed-data/signer[0]/signatureAlgorithm
