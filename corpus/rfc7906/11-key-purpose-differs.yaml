version: 1
about: key-purpose is the same throughout its scope. Each of these keys differs.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-purpose: a } }]
    content:
      symmetric-key-package: { sKeys: [{ sKeyAttrs: { key-purpose: t }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-purpose.consistent at signed-data/symmetric-key-package/key[0]/key-purpose
