version: 1
about: A signer named by key identifier makes the version 3.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, by: key-identifier }]
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 0
