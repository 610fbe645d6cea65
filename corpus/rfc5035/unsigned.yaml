version: 1
about: Unsigned, the attribute binds nothing.
package:
  signed-data:
    signers:
      - key: ../context/pki/signer.pem
        by: key-identifier
        signedAttrs:
          key-province: 2.999.1
        unsignedAttrs:
          signing-certificate-v2:
            certs: [{ certHash: 14b19c85e4f5ec64ba52e646090d43731cd225559fc4b72037d334c3199b7e72 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer], crl: [../context/pki/clean.crl] }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5035.placement at signed-data/signer[0]/signing-certificate-v2
