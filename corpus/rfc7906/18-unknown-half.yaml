version: 1
about: A split has the halves a and b.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { split-identifier: 2 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.constraint at signed-data/symmetric-key-package/key[0]/split-identifier/half
