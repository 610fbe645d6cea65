version: 1
about: Under the default profile, a plain RFC 7030 package needs no key-province.
package:
  enveloped-data:
    recipients: [../context/device-rsa.pem, ../context/device-ec.pem]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          asymmetric-key-package: [{ version: v1, privateKeyAlgorithm: x25519, privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03 }]
options:
  rules: builtin:policies/est.yaml
  receiver: ../context/receiver.yaml
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc7906.key-province.required at enveloped-data/signed-data
