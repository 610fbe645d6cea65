version: 1
about: A signature around a collection needs content-hints.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingContentHints
  findings:
    - rfc7906.content-hints.required at signed-data
