version: 1
about: A key of no bytes is an error.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: "" }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.key.has-bytes at signed-data/symmetric-key-package/key[0]
