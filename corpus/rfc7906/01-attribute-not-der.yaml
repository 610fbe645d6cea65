version: 1
about: An attribute must be DER even in a package that may be BER.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes: { key-use: !long-length kesk }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: derEncodingNotUsed
  findings:
    - rfc7906.attribute.der at signed-data/asymmetric-key-package/key[0]/key-use
