version: 1
about: A signer of keys that signs no attributes is reported by RFC 5652.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
      - { key: ../context/second-source.pem, signedAttrs: !omit "" }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc5652.signer.attributes at signed-data/signer[0]
