version: 1
about: The signature algorithm names another hash.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 }, signatureAlgorithm: ecdsa-sha384 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: mismatchedDigestAlg
  findings:
    - rfc5652.signature.same-hash at signed-data/signer[0]
