version: 1
about: Decoding goes on after a fault, so one run lists them all.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-use: !raw "020102" }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-duration: { hours: 97 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-purpose: !raw 0a00 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.malformed at signed-data/symmetric-key-package/key[0]/key-use
    - encoding.malformed at signed-data/symmetric-key-package/key[2]/key-purpose
    - encoding.constraint at signed-data/symmetric-key-package/key[1]/key-duration/hours
