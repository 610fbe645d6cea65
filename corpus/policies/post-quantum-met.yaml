version: 1
about: ML-DSA inside ML-KEM.
package:
  enveloped-data:
    recipients: [../context/device-ml-kem.pem, { secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source-ml-dsa.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/post-quantum.yaml
expect:
  verdict: accepted
  usable: 1
