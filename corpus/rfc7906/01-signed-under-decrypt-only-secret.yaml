version: 1
about: Such a secret still decrypts.
package:
  enveloped-data:
    recipients: [{ id: "01", secret-file: ../context/kek.bin }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package:
            sKeys:
              - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/decrypt-only-receiver.yaml }
expect:
  verdict: accepted
  usable: 1
