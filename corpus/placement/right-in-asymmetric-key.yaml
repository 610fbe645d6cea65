version: 1
about: Attributes that may stand in the location asymmetric-key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            user-certificate: !file ../context/root.cer
            tsec-nomenclature: USKAD1
            key-purpose: a
            key-use: kek
            transport-key: operational
            key-distribution-period: { doNotDistAfter: 2098-01-01 }
            key-validity-period: { doNotUseBefore: 2026-01-01 }
            key-duration: { days: 30 }
            classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }
            split-identifier: a
            signature-usage: [symmetric-key-package]
            pki-path: [!file ../context/root.cer]
            useful-certificates: [{ v2AttrCert: !file ../context/attribute-certificate.der }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
