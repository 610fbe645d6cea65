version: 1
about: Content is given, and a sealed layer may hide the signature for it.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { content: ../context/password.txt }
expect:
  verdict: incomplete
