version: 1
about: A key has no validity period.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { content-hints: symmetric-key-package, key-package-type: 2.999.7.2 }
    content:
      content-collection:
        - encrypted-key-package:
            enveloped:
              recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
              content:
                signed-data:
                  signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                  content:
                    symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/rekey.yaml
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rule: rekey
      at: signed-data/content-collection/member[0]/encrypted-key-package/signed-data/symmetric-key-package/key[0]
      says: key-validity-period is missing
