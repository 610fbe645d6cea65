version: 1
about: An outer layer cannot supply it.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package, key-province: 2.999.1 } }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc7906.key-province.required at signed-data/signed-data
