version: 1
about: A classical root certifies the post-quantum authority.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source-ml-dsa.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/secret-only-receiver.yaml
  rules: builtin:policies/post-quantum.yaml
  trust: ../context/odd-pki/root.cer
  cert: ../context/odd-pki/post-quantum-cross.cer
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - post-quantum.path at enveloped-data/signed-data/signer[0]
    - notice: rfc5280.crl.absent at enveloped-data/signed-data/signer[0]
