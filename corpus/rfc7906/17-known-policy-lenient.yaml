version: 1
about: The limit for unknown policies does not bind a known one.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.1, security-classification: secret } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/plain-receiver.yaml }
expect:
  verdict: accepted
  usable: 1
