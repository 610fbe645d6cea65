version: 1
about: The content is given apart.
package:
  signed-data:
    encapContentInfo: { eContent: !omit "" }
    signers: [{ key: ../context/source.pem }]
    content: { data: !file ../context/password.txt }
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
  profile: cms
expect:
  verdict: accepted
  usable: 0
