version: 1
about: A name needs no language, and a PIN may have only one bound.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-friendly-name: { friendlyName: Key }
              pskc-pin-policy: { pinUsageMode: Local, minLength: 4 }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs: { pskc-key-id: 2, pskc-algorithm: HOTP, pskc-pin-policy: { pinUsageMode: Local, maxLength: 8 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
