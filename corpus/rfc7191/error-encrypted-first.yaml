version: 1
about: An error was encrypted and then signed.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      enveloped-data:
        recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
        content:
          key-package-error:
            errorOf: { pkgID: 0a01 }
            errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
            errorCode: { enum: badKeyPackage }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7191.signed-before-encrypted at signed-data/enveloped-data/key-package-error
