version: 1
about: A default does not stand in for the key province, which must be signed.
package:
  signed-data:
    signers:
      - { key: ../context/one-province.pem }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc7906.key-province.required at signed-data
