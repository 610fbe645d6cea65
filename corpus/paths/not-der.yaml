version: 1
about: A certificate that is not DER is verified as it was sent.
package:
  signed-data:
    signers: [{ key: ../context/pki/signer-not-der.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  crl: [../context/pki/clean.crl]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5280.certificate.der at signed-data/signer[0]/certificate[0]
