version: 1
about: It stops there for a site's own levels too.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { classification: { security-policy-identifier: 2.999.2.2, security-classification: 12 } }
    content:
      encrypted-key-package:
        enveloped:
          recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
          content:
            signed-data:
              signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
              content:
                symmetric-key-package:
                  sKeys:
                    - sKeyAttrs:
                        classification: { security-policy-identifier: 2.999.2.2, security-classification: 11 }
                      sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
