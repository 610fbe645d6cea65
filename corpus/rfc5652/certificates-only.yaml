version: 1
about: "No signers and no content: a bag of certificates."
package:
  signed-data:
    certificates: [!file ../context/root.cer]
    encapContentInfo: { eContent: !omit "" }
    signers: []
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 0
