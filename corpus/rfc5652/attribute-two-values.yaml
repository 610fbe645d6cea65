version: 1
about: A known attribute has one value.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-use: !values [kek, tek] } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.values at signed-data/signer[0]/key-use
