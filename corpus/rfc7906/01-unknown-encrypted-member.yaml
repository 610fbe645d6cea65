version: 1
about: Beside a key, a collection may hold encrypted content of an unknown type.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          content-hints: symmetric-key-package
    content:
      content-collection:
        - symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
            content:
              2.999.9: !raw "0500"
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5652.content-type.unread at signed-data/content-collection/member[1]/enveloped-data/unknown-content
