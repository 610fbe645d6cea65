version: 1
about: The algorithm in force counts, wherever it stands.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-algorithm: aes256-gcm } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          - sKey: c0ffee
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.key-algorithm.key-size at signed-data/symmetric-key-package/key[1]
