version: 1
about: A mark that fits a PrintableString must be one.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification: { security-policy-identifier: 2.999.2.1, privacy-mark: { utf8String: EYES ONLY } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.privacy-mark.printable at signed-data/symmetric-key-package/key[0]/classification
