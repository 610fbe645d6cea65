version: 1
about: RFC 7030 has no password recipients.
package:
  enveloped-data:
    recipients: [{ password-file: ../context/password.txt, rounds: 1000 }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedKeyWrapAlgorithm
  findings:
    - est.recipient at enveloped-data/recipient[0]
