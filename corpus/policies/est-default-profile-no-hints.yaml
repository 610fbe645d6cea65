version: 1
about: The rest of RFC 7906 holds under the default profile. Its hint names --profile cms.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          signed-data:
            signers: [{ key: ../context/source.pem }]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  rules: builtin:policies/est.yaml
  receiver: ../context/receiver.yaml
expect:
  verdict: rejected
  error: missingContentHints
  findings:
    - rfc7906.content-hints.required at signed-data
    - notice: rfc7906.key-province.required at signed-data/enveloped-data/signed-data
