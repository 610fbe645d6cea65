version: 1
about: Not even an unknown attribute stands twice in a set.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: [{ 2.999.9: !raw "020101" }, { 2.999.9: !raw "020102" }]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.once at signed-data/symmetric-key-package/key[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/symmetric-key-package/key[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/symmetric-key-package/key[0]/2.999.9
