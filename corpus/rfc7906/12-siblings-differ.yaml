version: 1
about: Siblings are never compared.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - symmetric-key-package:
            sKeys:
              - { sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
              - { sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
        - content-with-attributes:
            attrs: { key-use: tsk }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 3
