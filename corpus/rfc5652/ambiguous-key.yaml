version: 1
about: Two unnamed secrets both give valid padding.
package:
  encrypted-data:
    secret-file: ../context/cek.bin
    content: { data: !text hello }
options: { receiver: ../context/unnamed-secrets.yaml, profile: cms }
expect:
  verdict: rejected
  error: ambiguousDecrypt
  findings:
    - rfc5652.decryption.ambiguous-key at encrypted-data
