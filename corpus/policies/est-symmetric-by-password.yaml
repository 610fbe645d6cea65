version: 1
about: RFC 8295 does not limit the recipients of symmetric keys.
package:
  enveloped-data:
    recipients: [{ password-file: ../context/password.txt, rounds: 1000 }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
