version: 1
about: A hint is not compared where there is no content.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: data } }]
            content:
              signed-data:
                signers: []
                encapContentInfo: { eContentType: data, eContent: !omit "" }
                content:
                  data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
