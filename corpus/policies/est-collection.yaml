version: 1
about: EST delivers no collections.
package:
  enveloped-data:
    recipients: [{ password-file: ../context/password.txt, rounds: 1000 }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          content-collection:
            - asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
            - symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - est.encapsulation at enveloped-data/signed-data/content-collection/member[0]/asymmetric-key-package
    - est.encapsulation at enveloped-data/signed-data/content-collection/member[1]/symmetric-key-package
    - est.recipient at enveloped-data/recipient[0]
