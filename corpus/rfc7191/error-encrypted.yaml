version: 1
about: An error may be encrypted in each of the three types of CMS.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      auth-enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          encrypted-data:
            secret-file: ../context/cek.bin
            unprotectedAttrs: { content-decryption-key-identifier: "02" }
            content:
              signed-data:
                signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
                content:
                  key-package-error:
                    errorOf: { pkgID: 0a01 }
                    errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
                    errorCode: { enum: badKeyPackage }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 0
