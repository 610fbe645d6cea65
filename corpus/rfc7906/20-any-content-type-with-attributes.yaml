version: 1
about: any-content-type cannot constrain attributes.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { signature-usage: [{ contentType: any-content-type, attrConstraints: { key-use: kek } }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.signature-usage.any-content-type at signed-data/asymmetric-key-package/key[0]/signature-usage[0]
