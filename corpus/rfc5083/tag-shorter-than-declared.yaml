version: 1
about: The same holds for CCM, and with a key it is said once.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    cipher: { algorithm: aes256-ccm, parameters: { aes-nonce: "000102030405060708090a0b", aes-ICVlen: 16 } }
    mac: "000000000000000000000000000000"
    content: { data: !text hello }
options:
  receiver: ../context/receiver.yaml
  profile: cms
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc5083.tag-length at auth-enveloped-data
