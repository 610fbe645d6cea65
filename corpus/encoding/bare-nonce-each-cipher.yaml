version: 1
about: The parameters are a bare nonce, in the other sizes of GCM and in CCM.
package:
  content-collection:
    - auth-enveloped-data:
        authEncryptedContentInfo:
          contentEncryptionAlgorithm: { algorithm: aes128-gcm, parameters: !raw 040c000000000000000000000000 }
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content: { data: !text hello }
    - auth-enveloped-data:
        authEncryptedContentInfo:
          contentEncryptionAlgorithm: { algorithm: aes192-gcm, parameters: !raw 040c000000000000000000000000 }
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content: { data: !text hello }
    - auth-enveloped-data:
        authEncryptedContentInfo:
          contentEncryptionAlgorithm: { algorithm: aes128-ccm, parameters: !raw 040c000000000000000000000000 }
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content: { data: !text hello }
    - auth-enveloped-data:
        authEncryptedContentInfo:
          contentEncryptionAlgorithm: { algorithm: aes192-ccm, parameters: !raw 040c000000000000000000000000 }
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content: { data: !text hello }
    - auth-enveloped-data:
        authEncryptedContentInfo:
          contentEncryptionAlgorithm: { algorithm: aes256-ccm, parameters: !raw 040c000000000000000000000000 }
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - encoding.bare-nonce at content-collection/member[0]/auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
    - encoding.bare-nonce at content-collection/member[1]/auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
    - encoding.bare-nonce at content-collection/member[2]/auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
    - encoding.bare-nonce at content-collection/member[3]/auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
    - encoding.bare-nonce at content-collection/member[4]/auth-enveloped-data/authEncryptedContentInfo/contentEncryptionAlgorithm
