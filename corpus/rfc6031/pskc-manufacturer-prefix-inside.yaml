version: 1
about: The prefix must stand at the start of the manufacturer.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-manufacturer: not.iana.Example
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc6031.pskc.manufacturer at signed-data/symmetric-key-package/key[0]/pskc-manufacturer
