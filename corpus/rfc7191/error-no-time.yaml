version: 1
about: The signer of an error gives no time.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      key-package-error:
        errorOf: { pkgID: 0a01 }
        errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
        errorCode: { enum: badKeyPackage }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 0
  findings:
    - warning: rfc7191.signing-time at signed-data/signer[0]
