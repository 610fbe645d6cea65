version: 1
about: What is sealed is unknown, so no rule about it fails.
package:
  enveloped-data:
    recipients: [{ password-file: ../context/password.txt, rounds: 1000 }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { profile: cms, rules: "builtin:policies/est.yaml" }
expect:
  verdict: incomplete
