version: 1
about: Scope reaches through layers that were opened.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-use: kek } }]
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
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-use.consistent at signed-data/encrypted-key-package/signed-data/symmetric-key-package/key[0]/key-use
