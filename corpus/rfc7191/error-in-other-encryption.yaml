version: 1
about: An error is encrypted only in the three types of CMS.
package:
  named-key-encrypted-data:
    keyName: "02"
    secret-file: ../context/cek.bin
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
  verdict: rejected
  error: badEncryptContent
  findings:
    - rfc7191.encrypted-in-cms at named-key-encrypted-data/signed-data/key-package-error
