version: 1
about: A key on P-192.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: { algorithm: ec, parameters: !raw 06082a8648ce3d030101 }
          privateKey: 301d0201010418c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: unsupportedKeySize
  findings:
    - device.private-key.strong at signed-data/asymmetric-key-package/key[0]
