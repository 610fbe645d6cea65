version: 1
about: Even an unknown attribute has a value.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { 2.999.9: !values [] }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc7906.attribute.has-value at signed-data/symmetric-key-package/key[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/symmetric-key-package/key[0]/2.999.9
