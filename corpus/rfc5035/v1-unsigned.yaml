version: 1
about: Unsigned, the first form of the attribute binds nothing either.
package:
  signed-data:
    signers:
      - key: ../context/pki/signer.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs:
          signing-certificate: { certs: [{ certHash: 81c89c1e0a713cd0a1fd89c1b786c4e59946bd51 }] }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer], crl: [../context/pki/clean.crl] }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc5035.placement at signed-data/signer[0]/signing-certificate
