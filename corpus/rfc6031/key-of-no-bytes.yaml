version: 1
about: A key of one byte has bytes; a key of none is a warning.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0 }, { sKey: "" }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc6031.key.has-bytes at signed-data/symmetric-key-package/key[1]
