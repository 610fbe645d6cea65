version: 1
about: The value of a security category under a primitive tag is read, with a warning.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification:
            security-policy-identifier: 2.999.2.1
            security-classification: secret
            security-categories: [{ type: restrictive, value: !raw 810d300b0604883705013103020101 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: encoding.primitive-tag at signed-data/signer[0]/classification/security-categories[0]
