version: 1
about: A layer whose content type cannot be read is not asked for hints.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - signed-data:
            signers: [{ key: ../context/source.pem }]
            encapContentInfo: { eContentType: !raw "0600" }
            content:
              data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - encoding.malformed at signed-data/content-collection/member[1]/signed-data/encapContentInfo/eContentType
