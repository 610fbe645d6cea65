version: 1
about: Other content is given than was signed.
package:
  signed-data:
    encapContentInfo: { eContent: !omit "" }
    signers: [{ key: ../context/source.pem }]
    content: { data: !text hello }
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
  profile: cms
expect:
  verdict: rejected
  error: badMessageDigest
  findings:
    - rfc5652.signature.message-digest at signed-data/signer[0]
