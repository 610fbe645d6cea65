version: 1
about: A device that cannot sign may send an error unsigned.
package:
  key-package-error:
    errorOf: { pkgID: 0a01 }
    errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
    errorCode: { enum: badKeyPackage }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 0
  findings:
    - warning: rfc7191.error.signed at key-package-error
