version: 1
about: A label sorted by first byte, as some software does, is only a warning.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          classification: !unsorted
            security-policy-identifier: 2.999.2.1
            privacy-mark: { pString: MARK }
            security-categories: [{ type: restrictive, value: { tagName: 2.999.5.1, attributeList: [1] } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: encoding.set-order at signed-data/signer[0]/classification
