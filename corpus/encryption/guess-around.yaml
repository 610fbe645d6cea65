version: 1
about: Anyone can put a guess around a ciphertext, so even a right one is refused.
package:
  content-with-attributes:
    attrs: { tsec-nomenclature: USKAD1 }
    content:
      enveloped-data:
        recipients: [../context/device-ec.pem]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            content:
              symmetric-key-package:
                sKeys: [{ sKeyAttrs: { tsec-nomenclature: USKAD1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - encryption.outer-attribute-covered at content-with-attributes/tsec-nomenclature
    - warning: rfc7906.attribute.covered at content-with-attributes/tsec-nomenclature
