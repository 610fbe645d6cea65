version: 1
about: The site's level 12 is below secret, though its number is higher.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.2, security-classification: secret }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { classification: { security-policy-identifier: 2.999.2.2, security-classification: 12 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
