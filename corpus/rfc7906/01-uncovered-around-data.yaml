version: 1
about: Around data it speaks of no key.
package:
  auth-enveloped-data:
    recipients: [../context/device-ec.pem]
    authAttrs: { content-hints: symmetric-key-package }
    content:
      content-collection:
        - signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - content-with-attributes:
            attrs: { key-use: kek }
            content:
              signed-data:
                signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: data } }]
                content:
                  data: "00"
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.attribute.covered at auth-enveloped-data/content-collection/member[1]/content-with-attributes/key-use
