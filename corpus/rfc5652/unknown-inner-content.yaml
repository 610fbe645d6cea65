version: 1
about: Signed content of an unknown type is a notice.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content: { 2.999.9: !raw "0500" }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 0
  findings:
    - notice: rfc5652.content-type.unread at signed-data/unknown-content
