version: 1
about: A signed package was encrypted as data, so nothing in it is checked.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content: { data: !file ../rfc7906/01-one-key.der }
options:
  receiver: ../context/receiver.yaml
  profile: cms
expect:
  verdict: accepted
  usable: 0
  findings:
    - warning: rfc5652.data.mislabelled at enveloped-data/data
