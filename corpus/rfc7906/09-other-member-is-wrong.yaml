version: 1
about: Any other error in a member for someone else rejects the whole.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - content-with-attributes:
            attrs: { key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }] }
            content:
              symmetric-key-package:
                sKeys: [{ sKeyAttrs: { key-duration: { hours: 0 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.constraint at signed-data/content-collection/member[0]/content-with-attributes/symmetric-key-package/key[0]/key-duration/hours
    - warning: rfc7906.key-package-receivers.listed at signed-data/content-collection/member[0]/content-with-attributes/key-package-receivers
