version: 1
about: Another certificate for the same key has taken the place of the one named by SHA-1.
package:
  signed-data:
    signers:
      - key: ../context/pki/signer-reissued.pem
        by: key-identifier
        signedAttrs:
          key-province: 2.999.1
          signing-certificate:
            certs: [{ certHash: 81c89c1e0a713cd0a1fd89c1b786c4e59946bd51 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer], crl: [../context/pki/clean.crl] }
expect:
  verdict: rejected
  error: signatureFailure
  findings:
    - rfc5035.certificate-used at signed-data/signer[0]
