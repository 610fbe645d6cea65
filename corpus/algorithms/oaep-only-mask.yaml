version: 1
about: RSAES-OAEP names SHA-256 for its mask, but its hash is left to SHA-1.
package:
  enveloped-data:
    recipients:
      - certificate: ../context/device-rsa.pem
        algorithm: { algorithm: rsa-oaep, parameters: { maskGenFunc: { algorithm: mgf1, parameters: sha256 } } }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak-default at enveloped-data/recipient[0]/ktri/keyEncryptionAlgorithm
