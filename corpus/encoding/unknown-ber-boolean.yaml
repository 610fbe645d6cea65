version: 1
about: "A value of unknown type must be DER too: boolean."
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys: [{ sKeyAttrs: { 2.999.9: !raw "010101" }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: derEncodingNotUsed
  findings:
    - encoding.der at signed-data/symmetric-key-package/key[0]/2.999.9
    - notice: rfc5652.attribute.unknown at signed-data/symmetric-key-package/key[0]/2.999.9
