version: 1
about: The keys may have their period from their package.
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
                    symmetric-key-package:
                      sKeyPkgAttrs:
                        key-validity-period: { doNotUseBefore: 2026-01-01, doNotUseAfter: 2098-01-01 }
                      sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/rekey.yaml }
expect:
  verdict: accepted
  usable: 1
