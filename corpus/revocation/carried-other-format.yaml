version: 1
about: Revocation information in an unknown format is not read.
package:
  signed-data:
    signers: [{ key: ../context/ocsp/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    version: 5
    crls:
      - !file ../context/ocsp/clean.crl
      - other: { otherRevInfoFormat: 2.999.9, otherRevInfo: !raw 0500 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/ocsp/root.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5280.crl.x509 at signed-data/crls
