version: 1
about: Other content may stand beside the keys.
package:
  encrypted-key-package:
    enveloped:
      recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
      content:
        signed-data:
          signers:
            - key: ../context/source.pem
              signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
          content:
            content-collection:
              - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
              - { data: !text note }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
