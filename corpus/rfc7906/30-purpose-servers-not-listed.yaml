version: 1
about: Where the receiver lists purposes, only that list counts.
package:
  signed-data:
    signers: [{ key: ../context/pki/for-servers.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/pki/purposes.yaml, trust: ../context/pki/root.cer }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc7906.signer-purpose.listed at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
