version: 1
about: An attribute stands once in a set.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: [{ key-use: kek }, { key-use: kek }], sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.once at signed-data/symmetric-key-package/key[0]/key-use
