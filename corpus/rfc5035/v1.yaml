version: 1
about: The signer names the certificate that is used, by SHA-1.
package:
  signed-data:
    signers:
      - key: ../context/pki/signer.pem
        by: key-identifier
        signedAttrs:
          key-province: 2.999.1
          signing-certificate:
            certs: [{ certHash: 81c89c1e0a713cd0a1fd89c1b786c4e59946bd51 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer], crl: [../context/pki/clean.crl] }
expect:
  verdict: accepted
  usable: 1
