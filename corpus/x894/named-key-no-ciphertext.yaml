version: 1
about: On its own, a NamedKeyEncryptedData with no ciphertext gets one finding.
package:
  named-key-encrypted-data:
    secret-file: ../context/cek.bin
    content: { data: aa }
    encryptedContentInfo:
      contentType: data
      contentEncryptionAlgorithm: { algorithm: aes256-cbc, parameters: "00000000000000000000000000000000" }
      encryptedContent: !omit ""
options:
  receiver: ../context/receiver.yaml
  profile: cms
expect:
  verdict: rejected
  error: missingCiphertext
  findings:
    - rfc5652.decryption.ciphertext at named-key-encrypted-data
