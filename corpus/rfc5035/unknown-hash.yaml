version: 1
about: A hash that is not known cannot show which certificate is meant.
package:
  signed-data:
    signers:
      - key: ../context/pki/signer.pem
        by: key-identifier
        signedAttrs:
          key-province: 2.999.1
          signing-certificate-v2:
            certs: [{ hashAlgorithm: { algorithm: 2.999.9 }, certHash: "00" }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer], crl: [../context/pki/clean.crl] }
expect:
  verdict: rejected
  error: badDigestAlgorithm
  findings:
    - rfc5035.hash at signed-data/signer[0]
