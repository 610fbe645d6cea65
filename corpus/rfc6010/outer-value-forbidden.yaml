version: 1
about: Every signer is held against every attribute of the path, outer ones too.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package, key-use: tek } }]
    content:
      signed-data:
        signers: [{ key: ../context/kek-only.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: constraintViolation
  findings:
    - rfc6010.attribute-value at signed-data/signer[0]/key-use
