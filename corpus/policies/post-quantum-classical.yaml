version: 1
about: ECDSA, in the clear.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/post-quantum.yaml
expect:
  verdict: rejected
  error: badSignatureAlgorithm
  findings:
    - post-quantum.signature at signed-data/signer[0]
    - post-quantum.path at signed-data/signer[0]
    - post-quantum.encrypted at signed-data/symmetric-key-package
