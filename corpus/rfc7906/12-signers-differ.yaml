version: 1
about: Two signers of one layer speak about the same keys.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-use: kek } }
      - { key: ../context/second-source.pem, signedAttrs: { key-province: 2.999.1, key-use: tek } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-use.consistent at signed-data/signer[1]/key-use
