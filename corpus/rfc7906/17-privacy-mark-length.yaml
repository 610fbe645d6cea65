version: 1
about: 128 characters are allowed, however many bytes they take; 129 are not.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                privacy-mark:
                  utf8String: éééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééé
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                privacy-mark:
                  pString: MMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMM
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: privacyMarkTooLong
  findings:
    - rfc7906.privacy-mark.length at signed-data/symmetric-key-package/key[1]/classification
