version: 1
about: ML-DSA signs a SHA-1 digest of the content.
package:
  enveloped-data:
    recipients: [../context/device-ml-kem.pem, { secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers:
          - { key: ../context/source-ml-dsa.pem, digestAlgorithm: sha1, signedAttrs: { key-province: 2.999.1 } }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/post-quantum.yaml
expect:
  verdict: rejected
  error: badDigestAlgorithm
  findings:
    - post-quantum.hash at enveloped-data/signed-data/signer[0]
    - warning: algorithms.weak at enveloped-data/signed-data/digestAlgorithms[0]
    - warning: algorithms.weak at enveloped-data/signed-data/signer[0]/digestAlgorithm
