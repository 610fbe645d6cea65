version: 1
about: Only one of two signers gives a label.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
      - { key: ../context/second-source.pem, signedAttrs: { key-province: 2.999.1 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc2634.classification.all-signers at signed-data/signer[0]
