version: 1
about: An attribute that the package repeats does not stand on a key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: [{ key-use: kek }, { key-use: kek }]
        sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.once at signed-data/symmetric-key-package/key-use
