version: 1
about: The parameters leave the length at 12, and the tag has 16 bytes. That shows without a key.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    cipher: { algorithm: aes256-gcm, parameters: { aes-nonce: "000102030405060708090a0b" } }
    mac: "00000000000000000000000000000000"
    content: { data: !text hello }
options: { profile: cms, skip: decryption }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc5083.tag-length at auth-enveloped-data
