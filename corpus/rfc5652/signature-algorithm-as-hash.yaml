version: 1
about: A signature algorithm stands in digestAlgorithm.
package:
  signed-data:
    signers: [{ key: ../context/source-rsa.pem, digestAlgorithm: rsa-sha256 }]
    content: { data: !text hello }
options:
  receiver: ../context/receiver.yaml
  profile: cms
expect:
  verdict: rejected
  error: badDigestAlgorithm
  findings:
    - rfc5652.signature.digest-algorithm at signed-data/signer[0]
