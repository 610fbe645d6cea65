version: 1
about: Ed448 does not go with SHA-512.
package:
  signed-data:
    signers: [{ key: ../context/pki/ed448.pem, digestAlgorithm: sha512, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: rejected
  error: mismatchedDigestAlg
  findings:
    - rfc5652.signature.ed448-hash at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
