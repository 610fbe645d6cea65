version: 1
about: Another certificate for the same key has taken the place of the one named.
package:
  signed-data:
    signers:
      - key: ../context/pki/signer-reissued.pem
        by: key-identifier
        signedAttrs:
          key-province: 2.999.1
          signing-certificate-v2:
            certs: [{ certHash: 14b19c85e4f5ec64ba52e646090d43731cd225559fc4b72037d334c3199b7e72 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer], crl: [../context/pki/clean.crl] }
expect:
  verdict: rejected
  error: signatureFailure
  findings:
    - rfc5035.certificate-used at signed-data/signer[0]
