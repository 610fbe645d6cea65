version: 1
about: A bare key package was signed as data.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content: { data: 3009300730050403010203 }
options:
  receiver: ../context/receiver.yaml
  profile: cms
expect:
  verdict: accepted
  usable: 0
  findings:
    - warning: rfc5652.data.mislabelled at signed-data/data
