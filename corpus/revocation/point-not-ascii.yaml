version: 1
about: A distribution point that is not ASCII leaves the certificate valid.
package:
  signed-data:
    signers: [{ key: ../context/points/signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/points/root.cer]
  crl: [../context/points/whole.crl]
  require-crl: true
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5280.certificate.point-ascii at signed-data/signer[0]/certificate[0]
