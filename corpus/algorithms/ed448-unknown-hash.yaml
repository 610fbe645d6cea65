version: 1
about: Ed448 with a hash that is not known gets one finding, not two.
package:
  signed-data:
    signers:
      - { key: ../context/pki/ed448.pem, digestAlgorithm: 2.999.9, signedAttrs: { key-province: 2.999.1 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: [../context/pki/root.cer] }
expect:
  verdict: rejected
  error: mismatchedDigestAlg
  findings:
    - rfc5652.signature.same-hash at signed-data/signer[0]
