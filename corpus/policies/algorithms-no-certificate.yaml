version: 1
about: The signer's certificate is not at hand, so nothing is said about its curve.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 }, carry: false }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: rejected
  error: missingCertificate
  findings:
    - rfc5652.signature.certificate at signed-data/signer[0]
