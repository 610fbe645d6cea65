version: 1
about: The version is 2.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
    content:
      key-package-error:
        version: 1
        errorOf: { pkgID: 0a01 }
        errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
        errorCode: { enum: badKeyPackage }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: versionNumberMismatch
  findings:
    - rfc7191.error.version at signed-data/key-package-error
