version: 1
about: Anyone can put a half beside a package, or a MAC for someone else around both. Neither shows the other half.
package:
  content-collection:
    - signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKeyAttrs: { split-identifier: a }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    - authenticated-data:
        recipients: [../context/stranger.pem]
        authAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
        content:
          content-collection:
            - symmetric-key-package: { sKeys: [{ sKeyAttrs: { split-identifier: a }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
            - symmetric-key-package: { sKeys: [{ sKeyAttrs: { split-identifier: b }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.decryption.recipient at content-collection/member[1]/authenticated-data
