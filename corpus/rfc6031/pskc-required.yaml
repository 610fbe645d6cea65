version: 1
about: A key that any PSKC attribute applies to needs an identifier and an algorithm.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { pskc-model: One }
        sKeys:
          - { sKeyAttrs: { pskc-key-id: 1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { pskc-algorithm: HOTP }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.required at signed-data/symmetric-key-package/key[0]
    - rfc6031.pskc.required at signed-data/symmetric-key-package/key[1]
    - rfc6031.pskc.required at signed-data/symmetric-key-package/key[2]
