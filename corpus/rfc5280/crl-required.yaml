version: 1
about: With no CRL where one is required, an error.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: ../context/root.cer, require-crl: true }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5280.crl.required at signed-data/signer[0]
