version: 1
about: The package gives both keys one identifier.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { pskc-key-id: "1", pskc-algorithm: urn:example:otp }
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
  findings:
    - warning: rfc6031.pskc.key-id-unique at signed-data/symmetric-key-package/pskc-key-id
