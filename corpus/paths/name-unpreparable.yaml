version: 1
about: A name that RFC 4518 cannot prepare does not escape an exclusion.
package:
  signed-data:
    signers: [{ key: ../context/pki/name-unpreparable.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5280.path.valid at signed-data/signer[0]
