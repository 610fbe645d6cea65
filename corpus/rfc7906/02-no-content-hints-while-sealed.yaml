version: 1
about: A sealed layer that declares a key package cannot be a receipt.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { trust: ../context/root.cer, crl: ../context/crls.pem }
expect:
  verdict: rejected
  error: missingContentHints
  findings:
    - rfc7906.content-hints.required at signed-data
