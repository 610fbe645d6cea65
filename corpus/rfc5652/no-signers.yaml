version: 1
about: Content with no signers.
package:
  signed-data: { signers: [], content: { data: !text hello } }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc5652.signed-data.no-signers at signed-data
