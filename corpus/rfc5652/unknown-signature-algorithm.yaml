version: 1
about: The signature algorithm is not supported.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 }, signatureAlgorithm: 2.999.9 }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignatureAlgorithm
  findings:
    - rfc5652.signature.algorithm at signed-data/signer[0]
