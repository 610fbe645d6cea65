version: 1
about: A countersigner signs no content, so it needs no label, and its own may differ.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
        countersigners:
          - ../context/source-ed25519.pem
          - key: ../context/second-source.pem
            signedAttrs:
              classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 1
