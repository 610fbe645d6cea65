version: 1
about: The only signer of some data signs no attributes, so the hints are missing.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: !omit "" }]
            content:
              data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingContentHints
  findings:
    - rfc7906.content-hints.required at signed-data/content-collection/member[1]/signed-data
