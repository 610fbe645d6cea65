version: 1
about: An unsigned label is out of place, and is not compared with the signed one.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
        unsignedAttrs:
          classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc2634.classification.placement at signed-data/signer[0]/classification
