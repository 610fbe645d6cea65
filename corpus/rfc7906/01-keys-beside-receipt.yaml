version: 1
about: A receipt in the same collection does not free keys from RFC 7906.
package:
  content-collection:
    - signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { binary-signing-time: 2027-01-01T00:00:00Z } }]
        content:
          key-package-receipt:
            receiptOf: { pkgID: 0a01 }
            receivedBy: { sirenType: 2.999.6, sirenValue: !text device-1 }
    - signed-data:
        signers: [{ key: ../context/source.pem }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc7906.key-province.required at content-collection/member[1]/signed-data
