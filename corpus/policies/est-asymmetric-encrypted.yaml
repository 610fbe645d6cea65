version: 1
about: The asymmetric key package is signed, inside an encrypted key package.
package:
  encrypted-key-package:
    enveloped:
      recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
      content:
        signed-data:
          signers: [{ key: ../context/source.pem }]
          content:
            asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
