version: 1
about: A SignerInfo ends after its digestAlgorithm, so no rule about its signature algorithm applies.
package:
  signed-data:
    digestAlgorithms: [sha256]
    signerInfos: [!raw 3013020103800101300b0609608648016503040201]
    version: 3
    signers: []
    content: { data: !text hello }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: badSignerInfo
  findings:
    - encoding.malformed at signed-data/signer[0]
    - encoding.malformed at signed-data/signer[0]
