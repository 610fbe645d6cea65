version: 1
about: An outer signer is held against what it cannot see.
package:
  signed-data:
    signers: [{ key: ../context/kek-distributor.pem }]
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
  verdict: rejected
  error: constraintViolation
  findings:
    - rfc6010.attribute-value at signed-data/encrypted-key-package/signed-data/symmetric-key-package/key[0]/key-use
