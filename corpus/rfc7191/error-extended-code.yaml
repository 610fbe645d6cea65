version: 1
about: An error with a code of RFC 7906 §29.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
    content:
      key-package-error:
        errorOf: { pkgID: 0a01 }
        errorBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
        errorCode: { oid: 2.16.840.1.101.2.1.22.4 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 0
