version: 1
about: Even an uncovered attribute must agree with those inside.
package:
  content-with-attributes:
    attrs: { key-use: kek }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package:
            sKeys: [{ sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-use.consistent at content-with-attributes/signed-data/symmetric-key-package/key[0]/key-use
    - warning: rfc7906.attribute.covered at content-with-attributes/key-use
