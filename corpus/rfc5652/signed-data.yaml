version: 1
about: Plain signed data, in the profile for any CMS message.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 0
