version: 1
about: A date may not name a leap second.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-key-start-date: !raw 180f32303136313233313233353936305a
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.malformed at signed-data/symmetric-key-package/key[0]/pskc-key-start-date
