version: 1
about: An opener that vouches for the sender has its own anchors.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-content }
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: ee7e19e75bd1af61f1a5b92cb40d0e525d4e12af }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options:
  receiver: ../context/receiver.yaml
  cert: ../context/stranger.pem
  profile: cms
  opened: { content: { data: !text hello }, proves-origin: true }
expect:
  verdict: accepted
