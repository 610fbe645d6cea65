version: 1
about: A receiver may opt in to plain labels of unknown policies.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.8, security-classification: restricted }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/lenient-receiver.yaml }
expect:
  verdict: accepted
  usable: 1
