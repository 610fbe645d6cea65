version: 1
about: RSA under its key identifier, RSASSA-PSS and DSA are all named.
package:
  signed-data:
    signers:
      - { key: ../context/source-rsa.pem, signedAttrs: { key-province: 2.999.1 }, signatureAlgorithm: rsa }
      - { key: ../context/source-rsa-3072.pem, signedAttrs: { key-province: 2.999.1 }, signatureAlgorithm: rsa-pss }
      - { key: ../context/source-dsa.pem, signedAttrs: { key-province: 2.999.1 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/algorithms.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak at signed-data/signer[0]/signatureAlgorithm
