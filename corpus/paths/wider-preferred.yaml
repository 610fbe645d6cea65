version: 1
about: Of two paths, the one that authorises is taken.
package:
  signed-data:
    signers: [{ key: ../context/pki/cross-signer.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
  cert: [../context/pki/cross-wide.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5280.crl.absent at signed-data/signer[0]
