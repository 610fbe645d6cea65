version: 1
about: A private key must be signed by whoever generated it.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - est.encapsulation at enveloped-data/asymmetric-key-package
    - notice: est.signed at enveloped-data/asymmetric-key-package
