version: 1
about: Keys need a province even if data stands beside them.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package } }]
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - { data: !text note }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc7906.key-province.required at signed-data
