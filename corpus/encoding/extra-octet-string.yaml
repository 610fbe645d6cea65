version: 1
about: The plaintext is wrapped in one OCTET STRING too many.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content: { symmetric-key-package: !raw 040b3009300730050403010203 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decodeFailure
  findings:
    - encoding.extra-octet-string at enveloped-data/symmetric-key-package
