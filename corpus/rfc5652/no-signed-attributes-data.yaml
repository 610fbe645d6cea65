version: 1
about: Data may be signed directly.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: !omit "" }]
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 0
