version: 1
about: RSASSA-PSS must say how it was made.
package:
  signed-data:
    signers:
      - key: ../context/source-rsa.pem
        signedAttrs: { key-province: 2.999.1 }
        signatureAlgorithm: { algorithm: rsa-pss }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - rfc5652.signature.parameters at signed-data/signer[0]
