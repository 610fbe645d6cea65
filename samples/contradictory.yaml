version: 1
about: The signature is valid, but the signer says kek and the second key says tek.
package:
  signed-data:
    signers:
      - key: ../corpus/context/source.pem
        signedAttrs: { key-province: 2.999.1, key-use: kek }
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-use: tek }, sKey: c0ffee04c0ffee05c0ffee06c0ffee07 }
options: { receiver: receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-use.consistent at signed-data/symmetric-key-package/key[1]/key-use
