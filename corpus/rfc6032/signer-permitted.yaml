version: 1
about: A signer around an encrypted key package needs a permission for that type alone.
package:
  signed-data:
    signers: [{ key: ../context/distributor.pem }]
    content:
      encrypted-key-package:
        enveloped:
          recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
          content:
            signed-data:
              signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
              content:
                symmetric-key-package:
                  sKeys: [{ sKeyAttrs: { key-use: tek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: accepted
  usable: 1
