version: 1
about: RSAES-OAEP with no hash named uses SHA-1, which is an error.
package:
  enveloped-data:
    recipients:
      - certificate: ../context/device-rsa.pem
        algorithm: { algorithm: rsa-oaep, parameters: {} }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - algorithms.weak-default at enveloped-data/recipient[0]/ktri/keyEncryptionAlgorithm
