version: 1
about: Members for someone else, by name or by recipient, cost only their own keys.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }] }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }] }
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - enveloped-data:
            recipients: [../context/stranger.pem]
            content:
              signed-data:
                signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
                content:
                  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.decryption.recipient at signed-data/content-collection/member[2]/enveloped-data
    - warning: rfc7906.key-package-receivers.listed at signed-data/content-collection/member[0]/content-with-attributes/key-package-receivers
