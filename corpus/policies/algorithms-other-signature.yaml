version: 1
about: P-384 with SHA-384.
package:
  signed-data:
    signers: [{ key: ../context/source-p384.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/algorithms.yaml
expect:
  verdict: rejected
  error: badSignatureAlgorithm
  findings:
    - suite.signature at signed-data/signer[0]
    - suite.hash at signed-data/signer[0]
    - suite.curve at signed-data/signer[0]
