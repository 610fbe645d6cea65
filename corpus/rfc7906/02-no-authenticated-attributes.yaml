version: 1
about: Without authenticated attributes, RFC 7906 asks for no content-type.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - auth-enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            authAttrs: !omit ""
            content:
              data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingContentHints
  findings:
    - rfc7906.content-hints.required at signed-data/content-collection/member[1]/auth-enveloped-data
