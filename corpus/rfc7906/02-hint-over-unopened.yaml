version: 1
about: The hint and the manifest may speak of the member that cannot be decrypted.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: data, manifest: [USKAD1] } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
        - enveloped-data:
            recipients: [{ secret-file: ../context/kek.bin, id: "09" }]
            content:
              data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.decryption.recipient at signed-data/content-collection/member[1]/enveloped-data
