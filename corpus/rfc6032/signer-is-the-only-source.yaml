version: 1
about: With no proof of origin inside, it must be a source of the keys too.
package:
  signed-data:
    signers: [{ key: ../context/distributor.pem }]
    content:
      encrypted-key-package:
        enveloped:
          recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
          content:
            symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.content-type at signed-data/encrypted-key-package/symmetric-key-package
    - rfc7906.key-province.required at signed-data
    - encryption.plaintext-covered at signed-data/encrypted-key-package
