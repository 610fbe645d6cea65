version: 1
about: One PSKC attribute on a key calls for the identifier and the algorithm.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { pskc-counter: 0 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.required at signed-data/symmetric-key-package/key[0]
