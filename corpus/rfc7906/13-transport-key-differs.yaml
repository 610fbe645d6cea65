version: 1
about: transport-key is the same throughout its scope. Each of these keys differs.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, transport-key: operational } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { transport-key: transport }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.transport-key.consistent at signed-data/asymmetric-key-package/key[0]/transport-key
