version: 1
about: The custodian in every place where it may not stand.
package:
  enveloped-data:
    unprotectedAttrs: { custodian: { account: 880091 } }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      auth-enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        authAttrs: { content-hints: symmetric-key-package, custodian: { account: 880091 } }
        content:
          authenticated-data:
            unauthAttrs: { custodian: { account: 880091 } }
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs: { content-hints: symmetric-key-package, custodian: { account: 880091 } }
            content:
              signed-data:
                signers:
                  - key: ../context/source.pem
                    signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package, key-use: kesk }
                    unsignedAttrs: { custodian: { account: 880091 } }
                content:
                  content-with-attributes:
                    attrs: { custodian: { account: 880091 } }
                    content:
                      asymmetric-key-package:
                        - version: v1
                          privateKeyAlgorithm: ed25519
                          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
                          attributes: { custodian: { account: 880091 } }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: badUnauthAttrs
  findings:
    - rfc7906.unauthenticated-attributes at enveloped-data/auth-enveloped-data/authenticated-data/custodian
    - site.custodian.placement at enveloped-data/custodian
    - site.custodian.placement at enveloped-data/auth-enveloped-data/custodian
    - site.custodian.placement at enveloped-data/auth-enveloped-data/authenticated-data/custodian
    - site.custodian.placement at enveloped-data/auth-enveloped-data/authenticated-data/custodian
    - site.custodian.placement at enveloped-data/auth-enveloped-data/authenticated-data/signed-data/signer[0]/custodian
    - site.custodian.placement at enveloped-data/auth-enveloped-data/authenticated-data/signed-data/content-with-attributes/custodian
    - site.custodian.placement at enveloped-data/auth-enveloped-data/authenticated-data/signed-data/content-with-attributes/asymmetric-key-package/key[0]/custodian
    - warning: rfc7906.content-hints.true at enveloped-data/auth-enveloped-data/content-hints
    - warning: rfc7906.content-hints.true at enveloped-data/auth-enveloped-data/authenticated-data/content-hints
    - warning: rfc7906.content-hints.true at enveloped-data/auth-enveloped-data/authenticated-data/signed-data/signer[0]/content-hints
