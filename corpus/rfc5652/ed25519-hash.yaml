version: 1
about: Ed25519 goes with SHA-512.
package:
  signed-data:
    signers:
      - { key: ../context/source-ed25519.pem, signedAttrs: { key-province: 2.999.1 }, digestAlgorithm: sha256 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: mismatchedDigestAlg
  findings:
    - rfc5652.signature.ed25519-hash at signed-data/signer[0]
