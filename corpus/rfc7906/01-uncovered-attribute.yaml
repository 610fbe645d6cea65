version: 1
about: An attribute that no signature covers is checked, but not in force.
package:
  content-with-attributes:
    attrs: { key-use: kek }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.attribute.covered at content-with-attributes/key-use
