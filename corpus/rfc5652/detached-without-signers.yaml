version: 1
about: Content is given, and the SignedData has no signer for it.
package:
  signed-data:
    signers: []
    encapContentInfo: { eContent: !omit "" }
    content: { data: !text hello }
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
  profile: cms
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.content.detached-covered at signed-data
